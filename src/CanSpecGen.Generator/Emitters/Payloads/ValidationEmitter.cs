using CanSpecGen.Generator.Emitters.Fields;
using CanSpecGen.Generator.Writing;

namespace CanSpecGen.Generator.Emitters.Payloads;

/// <summary>Writes <c>Validate</c>, <c>CanSend</c> and <c>Repair</c>, all from the same rules.</summary>
internal static class ValidationEmitter
{
    private const string Problems = "Sys::Collections.Generic.IReadOnlyList<Can::Problem>";

    public static void Write(CodeWriter code, PayloadCode payload)
    {
        Rule[] valueRules = [.. payload.CheckedFields.SelectMany(field => field.Rules)];
        ListCode? list = payload.Fields.OfType<ListCode>().SingleOrDefault();
        WriteValidate(
            code,
            [.. new[] { payload.Id?.ReservedBitsRule, payload.Storage.ReservedBitsRule() }.OfType<Rule>(), .. valueRules],
            list
        );
        if (payload.CanBeUnsendable)
        {
            code.Gap();
            if (payload.Storage.Access.IsInWords)
            {
                code.Inline();
            }

            code.Conjunction(
                "private bool CanSend()",
                [.. valueRules.Select(rule => Expression.Not(rule.IsWrong)), .. list is null ? [] : new[] { list.CanSend }]
            );
        }

        if (payload.IsRepairable)
        {
            WriteRepair(code, payload, list);
        }
    }

    private static void WriteValidate(CodeWriter code, Rule[] rules, ListCode? list)
    {
        code.InheritDoc();
        if (rules.Length == 0 && list is null)
        {
            code.Line($"public {Problems} Validate() => [];");
            return;
        }

        using CodeWriter.Scope method = code.Block($"public {Problems} Validate()");
        code.Line("Gen::ProblemList problems = default;");
        foreach (Rule rule in rules)
        {
            code.If(rule.IsWrong, rule.Report);
            code.Gap();
        }

        code.Lines(list is null ? [] : [list.ReportAll]);
        code.Line("return problems.Found;");
    }

    private static void WriteRepair(CodeWriter code, PayloadCode payload, ListCode? list)
    {
        code.InheritDoc();
        code.Line($"public static {payload.Name} Default => default;");
        code.InheritDoc();
        using (code.Block($"public static {payload.Name} Repair(Sys::ReadOnlySpan<byte> stored, out {Problems} repaired)"))
        {
            code.Line($"bool isWhole = TryDecode(stored, out {payload.Name} value);");
            code.Line("repaired = isWhole ? value.Validate() : Gen::ProblemList.WrongLength(stored.Length, SpecName);");
            code.Line("return Gen::Payloads.WithoutReservedBits(value.WithValidItems());");
        }

        code.Gap();
        using CodeWriter.Scope method = code.Block($"private {payload.Name} WithValidItems()");
        code.Line($"{payload.Name} valid = this;");
        foreach (FieldCode field in payload.CheckedFields.Where(field => field.Rules.Any()))
        {
            code.If(
                string.Join(" || ", field.Rules.Select(rule => rule.IsWrong)),
                $"valid = valid with {{ {field.Name} = Default.{field.Name} }};"
            );
            code.Gap();
        }

        code.Line(list is null ? "return valid;" : $"return valid with {{ {list.Name} = Gen::Lists.Repair({list.Name}) }};");
    }
}
