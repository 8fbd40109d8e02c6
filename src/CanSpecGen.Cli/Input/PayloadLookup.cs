using CanSpecGen.Spec.Codec;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Cli.Input;

internal static class PayloadLookup
{
    /// <summary>The message, block or record of this name. The case need not match if that leaves no doubt.</summary>
    public static Payload Find(this MessageCatalog catalog, string name)
    {
        Payload[] similar =
        [
            .. catalog
                .Payloads.Where(payload => string.Equals(payload.Name, name, StringComparison.OrdinalIgnoreCase))
                .DistinctBy(payload => payload.Name),
        ];
        return Array.Find(similar, payload => payload.Name == name || similar.Length == 1)
            ?? throw new ToolException(
                $"the spec has no message, block or record '{name}'. {Suggestion.For(name, catalog.Payloads.Select(payload => payload.Name), "Check its spelling in the spec.")}"
            );
    }
}
