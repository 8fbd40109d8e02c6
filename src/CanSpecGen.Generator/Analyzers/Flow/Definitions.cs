using System.Collections.Concurrent;
using CanSpecGen.Generator.Analyzers.Layouts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace CanSpecGen.Generator.Analyzers.Flow;

/// <summary>Finds the expression that a read-only field or property always has.</summary>
internal sealed class Definitions(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, (IOperation? Expression, bool MayChange)> _found = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();

    /// <summary>The expression, and whether the bytes of the array that it gives may be changed elsewhere.</summary>
    public (IOperation? Expression, bool MayChange) Of(ISymbol member, ITypeSymbol? type) =>
        member
            is IFieldSymbol { IsReadOnly: true }
                or IPropertySymbol { SetMethod: null, IsIndexer: false, IsVirtual: false, IsOverride: false }
        && (member.IsStatic || HoldsForEveryInstance(member, type))
        && (type.IsBuffer() || type.IsId() || type.IsFrame() || type?.SpecialType is not (null or SpecialType.None))
            ? _found.GetOrAdd(member, _ => Find(member, type))
            : default;

    // The default value of a struct has run no initializer, and a property may give another buffer each time.
    private static bool HoldsForEveryInstance(ISymbol member, ITypeSymbol? type) =>
        member.ContainingType is { TypeKind: TypeKind.Class } && (member is IFieldSymbol || !type.IsWritableBuffer());

    private static IEnumerable<IdentifierNameSyntax> MentionsOf(ISymbol member) =>
        member
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes().OfType<IdentifierNameSyntax>())
            .Where(name => name.Identifier.ValueText == member.Name);

    // A constructor or an init accessor can replace what the initializer gave.
    private bool IsWritten(IdentifierNameSyntax name) =>
        name.Ancestors().Any(node => node is ConstructorDeclarationSyntax or AccessorDeclarationSyntax)
        && ModelOf(name).GetOperation(name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name) is { } use
        && (VariableUses.IsWritten(use) || use.Syntax.Parent is RefExpressionSyntax);

    private (IOperation?, bool) Find(ISymbol member, ITypeSymbol? type)
    {
        ExpressionSyntax? expression = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.ExpressionBody?.Expression ?? property.Initializer?.Value,
            _ => null,
        };
        if (expression is null || !compilation.ContainsSyntaxTree(expression.SyntaxTree) || MentionsOf(member).Any(IsWritten))
        {
            return default;
        }

        IOperation? operation = ModelOf(expression).GetOperation(expression);
        while (operation?.Parent is IConversionOperation or IArrayCreationOperation)
        {
            operation = operation.Parent;
        }

        return (operation, type.IsWritableBuffer() && !IsOnlyRead(member));
    }

    private bool IsOnlyRead(ISymbol member) =>
        member.DeclaredAccessibility == Accessibility.Private
        && MentionsOf(member).All(name => ModelOf(name).GetTypeInfo(name).ConvertedType.IsSystem("ReadOnlySpan"));

#pragma warning disable RS1030 // Identifiers are usually declared in another file. Each model is made once, and binds one initializer.
    private SemanticModel ModelOf(SyntaxNode node) => _models.GetOrAdd(node.SyntaxTree, tree => compilation.GetSemanticModel(tree));
#pragma warning restore RS1030
}
