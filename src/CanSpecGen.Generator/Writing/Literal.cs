using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;
using Microsoft.CodeAnalysis.CSharp;

namespace CanSpecGen.Generator.Writing;

/// <summary>Values as C# source.</summary>
internal static class Literal
{
    public static string Of(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Of(bool value) => value ? "true" : "false";

    public static string Of(double value) =>
        value switch
        {
            double.MinValue => "double.MinValue",
            double.MaxValue => "double.MaxValue",
            _ => Invariant.Text(value) is var text && text.IndexOfAny(['.', 'E']) < 0 ? text + ".0" : text,
        };

    public static string Of(float value) =>
        value switch
        {
            float.MinValue => "float.MinValue",
            float.MaxValue => "float.MaxValue",
            _ => Invariant.Text(value) + "f",
        };

    public static string Of(TimeSpan time) =>
        time.Ticks % TimeSpan.TicksPerMillisecond == 0
            ? $"Sys::TimeSpan.FromMilliseconds({time.Ticks / TimeSpan.TicksPerMillisecond}L)"
            : $"Sys::TimeSpan.FromTicks({time.Ticks})";

    public static string Hex(ulong bits) => $"0x{bits:X}";

    public static string Id(uint value, bool isExtended) => $"0x{new WireId(value, isExtended)}";

    public static string CanId(string value, bool isExtended) => $"Can::CanId.{(isExtended ? "Extended" : "Standard")}({value})";

    public static string Bytes(IEnumerable<byte> bytes) => $"[{string.Join(", ", bytes.Select(value => $"0x{value:X2}"))}]";

    /// <summary>A pattern for these values, such as <c>1 or (>= 5 and &lt;= 9)</c>.</summary>
    public static string Pattern(IEnumerable<Interval> intervals)
    {
        List<Interval> merged = Interval.Merge(intervals);
        return string.Join(
            " or ",
            merged.Select(interval =>
                (interval.High - interval.Low) switch
                {
                    0 => $"{interval.Low}",
                    1 => $"{interval.Low} or {interval.High}",
                    _ => merged.Count == 1 ? $">= {interval.Low} and <= {interval.High}" : $"(>= {interval.Low} and <= {interval.High})",
                }
            )
        );
    }
}
