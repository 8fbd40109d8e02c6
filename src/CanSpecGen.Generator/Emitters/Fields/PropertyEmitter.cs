using CanSpecGen.Generator.Writing;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Generator.Emitters.Fields;

/// <summary>Writes a field as a documented property. A count or a tag follows from another field, and has no setter.</summary>
internal static class PropertyEmitter
{
    /// <param name="code">Where to write.</param>
    /// <param name="field">The field.</param>
    /// <param name="place">A sentence on where its bits are.</param>
    public static void Write(CodeWriter code, FieldCode field, string place)
    {
        Field model = field.Field;
        code.Summary(
            model.Notes,
            $"The field {model.Name}.",
            field.Facts,
            model.Default is { } initial ? $"The default is {initial}." : null,
            place,
            DescribeParameter(model)
        );
        code.Line($"[Gen::FieldLayout({string.Join(", ", AttributeArguments(model))})]");
        if (model.Role != FieldRole.Value)
        {
            code.Line($"public {field.TypeName} {field.Name} => {field.Read};");
            return;
        }

        using CodeWriter.Scope property = code.Block($"public {field.TypeName} {field.Name}");
        code.Lines(field is BytesCode ? ["[Sys::Diagnostics.CodeAnalysis.UnscopedRef]"] : []);
        code.Line($"get => {field.Read};");
        string[] statements = [.. field.Write("value")];
        if (statements is [string only])
        {
            code.Line($"init => {only}");
            return;
        }

        using (code.Block("init"))
        {
            code.Lines(statements);
        }
    }

    private static string? DescribeParameter(Field field) =>
        field.Parameter switch
        {
            (int number, int sub) => $"Parameter {number}, sub-parameter {sub}.",
            (null, int sub) => $"Sub-parameter {sub}.",
            _ => null,
        };

    private static IEnumerable<string> AttributeArguments(Field field)
    {
        yield return $"{Literal.Of(field.Name)}, {field.Position}, {field.Width}";
        if (field.Measure is { Min: { } min, Max: { } max })
        {
            yield return $"Min = {Literal.Of(min.ToDouble())}, Max = {Literal.Of(max.ToDouble())}";
        }

        if (field.Measure is { IsUnscaled: false } measure)
        {
            yield return $"Scale = {Literal.Of(measure.Scale.ToDouble())}, Offset = {Literal.Of(measure.Offset.ToDouble())}";
        }

        if (Documentation.ClausesOf(field.Notes) is { } clauses)
        {
            yield return $"Clause = {Literal.Of(clauses)}";
        }
    }
}
