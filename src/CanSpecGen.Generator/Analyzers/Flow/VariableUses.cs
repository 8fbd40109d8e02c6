using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace CanSpecGen.Generator.Analyzers.Flow;

/// <summary>How a method uses its variables in ways that its control flow does not show.</summary>
internal sealed class VariableUses
{
    private readonly HashSet<ISymbol> _captured = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _reassigned = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _aliased = new(SymbolEqualityComparer.Default);

    public VariableUses(IOperation body)
    {
        foreach (IOperation operation in body.Descendants())
        {
            if (SymbolOf(operation) is not { } symbol)
            {
                continue;
            }

            bool isCaptured =
                FunctionAround(operation) is { } function && !SymbolEqualityComparer.Default.Equals(function, symbol.ContainingSymbol);
            bool isWritten = IsWritten(operation);
            _captured.UnionWith(isCaptured ? [symbol] : []);
            _reassigned.UnionWith(isWritten ? [symbol] : []);
            _aliased.UnionWith(
                (isCaptured && isWritten)
                || symbol is ILocalSymbol { IsRef: true }
                || operation.Syntax.Parent is RefExpressionSyntax
                || operation.Parent is IAddressOfOperation
                    ? [symbol]
                    : []
            );
        }
    }

    public static ISymbol? SymbolOf(IOperation operation) =>
        (ISymbol?)(operation as ILocalReferenceOperation)?.Local ?? (operation as IParameterReferenceOperation)?.Parameter;

    public static bool IsWritten(IOperation operation) =>
        operation.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == operation,
            IIncrementOrDecrementOperation
            or IDeclarationExpressionOperation
            or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
            ITupleOperation tuple => IsWritten(tuple),
            _ => false,
        };

    /// <summary>Whether a lambda or a local function uses the variable.</summary>
    public bool IsCaptured(ISymbol variable) => _captured.Contains(variable);

    /// <summary>Whether the variable can change where there is no assignment to see.</summary>
    public bool IsAliased(ISymbol variable) => _aliased.Contains(variable);

    public bool KeepsItsFirstValue(ISymbol variable) => !_reassigned.Contains(variable) && !IsAliased(variable);

    private static IMethodSymbol? FunctionAround(IOperation? operation)
    {
        while (operation is not (null or IAnonymousFunctionOperation or ILocalFunctionOperation))
        {
            operation = operation.Parent;
        }

        return (operation as IAnonymousFunctionOperation)?.Symbol ?? (operation as ILocalFunctionOperation)?.Symbol;
    }
}
