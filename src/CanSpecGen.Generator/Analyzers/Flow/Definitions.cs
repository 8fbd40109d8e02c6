using System.Collections.Concurrent;
using CanSpecGen.Generator.Analyzers.Layouts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace CanSpecGen.Generator.Analyzers.Flow;

/// <summary>Finds the expression that a static read-only field or property always has.</summary>
internal sealed class Definitions(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, (IOperation? Expression, bool MayChange)> _found = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();

    /// <summary>The expression, and whether the bytes of the array that it gives may be changed elsewhere.</summary>
    public (IOperation? Expression, bool MayChange) Of(ISymbol member, ITypeSymbol? type) =>
        member is { IsStatic: true } and (IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null })
        && (type.IsBuffer() || type.IsId() || type.IsFrame() || type?.SpecialType is not (null or SpecialType.None))
            ? _found.GetOrAdd(member, _ => Find(member, type))
            : default;

    private (IOperation?, bool) Find(ISymbol member, ITypeSymbol? type)
    {
        ExpressionSyntax? expression = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.ExpressionBody?.Expression ?? property.Initializer?.Value,
            _ => null,
        };
        if (
            expression is null
            || !compilation.ContainsSyntaxTree(expression.SyntaxTree)
            || member.ContainingType.StaticConstructors.Any(constructor => !constructor.IsImplicitlyDeclared)
        )
        {
            return default;
        }

        IOperation? operation = ModelOf(expression).GetOperation(expression);
        while (operation?.Parent is IConversionOperation conversion)
        {
            operation = conversion;
        }

        return (operation, type.IsWritableBuffer() && !IsOnlyRead(member));
    }

    private bool IsOnlyRead(ISymbol member) =>
        member.DeclaredAccessibility == Accessibility.Private
        && member
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes().OfType<IdentifierNameSyntax>())
            .Where(name => name.Identifier.ValueText == member.Name)
            .All(name => ModelOf(name).GetTypeInfo(name).ConvertedType.IsSystem("ReadOnlySpan"));

#pragma warning disable RS1030 // Identifiers are usually declared in another file. Each model is made once, and binds one initializer.
    private SemanticModel ModelOf(SyntaxNode node) => _models.GetOrAdd(node.SyntaxTree, tree => compilation.GetSemanticModel(tree));
#pragma warning restore RS1030
}
