using CanSpecGen.Spec.Support;

namespace CanSpecGen.Cli.Monitoring;

/// <summary>One message's row, as text with no control codes.</summary>
/// <param name="Cells">One for each of <see cref="TrafficView.Headings"/>.</param>
/// <param name="Values">The latest frame's fields, or its bytes.</param>
/// <param name="Problems">What is or was wrong, or nothing.</param>
/// <param name="IsFaulty">Whether the latest frame has a problem.</param>
/// <param name="Last">When that came.</param>
internal sealed record TrafficRow(string[] Cells, string Values, string Problems, bool IsFaulty, TimeSpan Last);

/// <summary>The traffic at one moment.</summary>
/// <param name="Summary">The totals, in a line.</param>
/// <param name="Rows">The rows that were asked for, in order of identifier.</param>
/// <param name="RowCount">How many there are in all.</param>
/// <param name="Time">The moment.</param>
internal sealed record TrafficView(string Summary, IReadOnlyList<TrafficRow> Rows, int RowCount, TimeSpan Time)
{
    /// <summary>The first two columns are names, and the others numbers.</summary>
    public const int NameColumns = 2;

    public static string[] Headings { get; } = ["ID", "Message", "Count", "Rate/s", "Age/s"];

    public void WriteTo(TextWriter output, TimeSpan? since = null)
    {
        TrafficRow[] rows = [.. Rows.Where(row => !(row.Last < since))];
        (string[] Cells, string Tail)[] lines =
        [
            (Headings, "Latest values"),
            .. rows.Select(row => (row.Cells, row.Problems.Length == 0 ? row.Values : $"{row.Values}  {row.Problems}")),
        ];
        int[] widths = [.. Headings.Select((_, column) => lines.Max(line => line.Cells[column].Length))];
        output.WriteLine(Wording.Printable(Summary));
        foreach ((string[] cells, string tail) in rows.Length == 0 ? [] : lines)
        {
            IEnumerable<string> padded = cells.Select(
                (cell, column) => column < NameColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column])
            );
            output.WriteLine($"{string.Join("  ", padded)}  {tail}".TrimEnd());
        }
    }
}
