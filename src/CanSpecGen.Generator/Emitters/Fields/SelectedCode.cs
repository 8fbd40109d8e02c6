using CanSpecGen.Generator.Writing;
using CanSpecGen.Spec.Codec;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Generator.Emitters.Fields;

/// <summary>A multiplexed field. It reads as null, and cannot be set, while its selector chooses others.</summary>
/// <param name="site">Where it lives.</param>
/// <param name="name">The property's name.</param>
/// <param name="inner">The code that the field would have if it were always there.</param>
/// <param name="isPresent">The private property that says whether it is there.</param>
internal sealed class SelectedCode(FieldSite site, string name, FieldCode inner, string isPresent) : FieldCode(inner.Field, site, name)
{
    public override string TypeName => IsSpan ? inner.TypeName : $"{inner.TypeName}?";

    public override string Read => $"{isPresent} ? {(IsSpan ? "" : $"({TypeName})")}({inner.Read}) : {(IsSpan ? "[]" : "null")}";

    public override IEnumerable<Rule> Rules => inner.Rules.Select(rule => rule with { IsWrong = $"{isPresent} && ({rule.IsWrong})" });

    public override string Printed => IsSpan ? $"(Sys::Convert.ToHexString({Name}))" : Name;

    public override string Facts =>
        $"{inner.Facts} It is {(IsSpan ? "empty" : "null")} unless {Multiplexing.Describe(Field.When!)}, which must be set first.".TrimStart();

    private bool IsSpan => Field.Type is BytesType;

    public override IEnumerable<string> Write(string value) =>
        [
            $"if (!Gen::Require.Selected({isPresent}, hasValue: {(IsSpan ? $"!{value}.IsEmpty" : $"{value} is not null")}, {Label}, {Literal.Of(Multiplexing.Describe(Field.When!))})) return;",
            .. inner.Write(
                IsSpan ? value
                : Field.Type is TextType ? $"{value}!"
                : $"{value}.GetValueOrDefault()"
            ),
        ];
}
