using CanSpecGen.Generator.Analyzers.Layouts;
using CanSpecGen.Spec.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace CanSpecGen.Generator.Analyzers.Flow;

internal sealed partial class Evaluator
{
    /// <summary>The instance, if there is one, then the arguments in the order of their parameters.</summary>
    private Value?[] OperandsOf(IOperation? instance, IEnumerable<IArgumentOperation> arguments) =>
        [
            .. (instance is null ? [] : new[] { instance })
                .Concat(arguments.OrderBy(argument => argument.Parameter?.Ordinal))
                .Select(ValueOf),
        ];

    private Value? Call(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        Value?[] operands = OperandsOf(call.Instance, call.Arguments);
        if (method.ContainingType.IsSystem(method.ContainingType.Name) && TryCallSystem(call, operands, out Value? result))
        {
            return result;
        }

        KnownPayload? payload = specs.PayloadOf(
            method.ContainingType.IsRuntime("PayloadExtensions") ? method.TypeArguments.FirstOrDefault() : method.ContainingType
        );
        if (payload is not null && (method.Name, operands) is ("Encode", [_, View target]))
        {
            Overwrite(target.Slice(0, payload.FixedLength ?? target.Length), Encoded(payload));
            return payload.FixedLength is { } length ? Word.Of(length) : null;
        }

        AfterUnknownCall(call, call.Arguments, call.Instance);
        return payload is not null
            ? CallPayload(call, payload, operands)
            : (method.Name, operands) switch
            {
                ("Standard" or "Extended", [_]) when method.ContainingType.IsId() => new IdValue(
                    WordOf(call.Arguments[0].Value).As(method.Name == "Standard" ? 11 : 29, isSigned: false),
                    method.Name == "Extended"
                ),
                ("Equals", [_, _]) when call is { Instance: { } one, Arguments: [{ } other] } => Compare(ValueOf(one), other.Value)
                    ?? Compare(ValueOf(other.Value), one),
                ("Identify", [OfFrame frame, _]) when method.ContainingType.Name.Contains("Dispatcher") => frame with
                {
                    Part = FramePart.Kind,
                },
                _ => method.ContainingType.IsFrame() ? CallFrame(call, operands) : null,
            };
    }

    private Value? Create(IObjectCreationOperation creation)
    {
        Value?[] operands = OperandsOf(null, creation.Arguments);
        if (creation.Type.IsBuffer() && operands is [View array, ..])
        {
            return Part(array, [.. operands.Skip(1)]);
        }

        AfterUnknownCall(creation, creation.Arguments, null);
        return creation.Type.IsFrame() && operands is [var id, View data] ? Show(Build(creation, id, data)) : null;
    }

    private Value? ReadProperty(IPropertyReferenceOperation reference)
    {
        KnownPayload? payload = specs.PayloadOf(reference.Property.ContainingType);
        return (reference.Property.Name, ValueOf(reference.Instance)) switch
        {
            (_, View) when reference is { Property.IsIndexer: true, Arguments: [{ } index] } => Index(
                reference,
                reference.Instance,
                index.Value
            ),
            ("Length", View view) => view.Length is { } length ? Word.Of(length) : null,
            ("Span", View view) => view,
            ("Empty", _) when reference.Type.IsBuffer() && reference.Property.ContainingType.IsBuffer() => Allocate(
                reference,
                Cell.Of([]),
                0
            ),
            (string name, OfFrame frame) => PartOf(frame, name),
            ("Value", IdValue id) => id.Number with { Literals = [] },
            ("Value", IdOfMessage { Message.Id: MaskedId id }) => new Word(id.Mask | id.ReservedMask, id.Bits).As(29, isSigned: false),
            ("Id", _) when payload?.Id is not null => new IdOfMessage(payload),
            ("Length", _) when payload?.FixedLength is { } length => Word.Of(length),
            ("MaxLength", _) when payload is not null => Word.Of(payload.MaxLength),
            _ => LoadMember(reference),
        };
    }

    private void AfterUnknownCall(IOperation call, IEnumerable<IArgumentOperation> arguments, IOperation? instance)
    {
        foreach (IOperation? operand in arguments.Select(argument => argument.Value).Append(instance))
        {
            if (operand?.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out })
            {
                Store(operand, null, call, Word.Unknown);
            }

            if (operand?.Type is { } type && (type.IsWritableBuffer() || type.IsSystem("Array")) && ValueOf(operand) is View view)
            {
                State = State.WithCell(view.Buffer, State.CellOf(view.Buffer).Overwritten(view, Cell.Unknown)).Sharing(view);
            }
        }

        // The methods of a type, and its lambdas, can fill its buffers with other messages.
        IMethodSymbol? method = (call as IInvocationOperation)?.TargetMethod;
        bool MayRefill(object site) =>
            site switch
            {
                IFieldSymbol field => SymbolEqualityComparer.Default.Equals(field.ContainingType, method?.ContainingType),
                _ => method?.MethodKind is MethodKind.LocalFunction or MethodKind.DelegateInvoke
                    && State.CellOf(site).IsShared
                    && site is not IParameterSymbol,
            };
        bool isOurs = method?.ContainingAssembly?.Name == RuntimeTypes.AssemblyName || call.Type.IsFrame();
        State = isOurs
            ? State
            : State.Cells.Keys.Where(MayRefill).Aggregate(State.WithoutSharedBytes(), (state, site) => state.WithCell(site, Cell.Unknown));
    }
}
