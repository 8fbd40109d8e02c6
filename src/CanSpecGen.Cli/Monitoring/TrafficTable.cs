using Spectre.Console;
using Spectre.Console.Rendering;

namespace CanSpecGen.Cli.Monitoring;

/// <summary>Draws a view. All of it is <see cref="Text"/>, never markup, so nothing in a spec or a frame can style the screen.</summary>
internal static class TrafficTable
{
    private static readonly Style s_strong = new(decoration: Decoration.Bold);
    private static readonly Style s_faint = new(decoration: Decoration.Dim);

    public static IRenderable Of(TrafficView view, int firstRow, bool wraps, string? notice, int width)
    {
        // The other columns keep their width, unless names would leave the values less than a third of the screen.
        int[] widths =
        [
            .. TrafficView.Headings.Select(
                (heading, column) => view.Rows.Select(row => row.Cells[column].Length).Append(heading.Length).Max()
            ),
        ];
        widths[1] = Math.Clamp((width * 2 / 3) - (widths.Sum() - widths[1] + widths.Length), TrafficView.Headings[1].Length, widths[1]);
        int valuesWidth = Math.Max(1, width - widths.Sum() - widths.Length - 1);

        var table = new Table { Border = TableBorder.None };
        foreach ((int column, string heading) in TrafficView.Headings.Append("Latest values").Index())
        {
            bool isNumber = column >= TrafficView.NameColumns && column < widths.Length;
            table.AddColumn(
                new TableColumn(new Text(heading, s_strong))
                {
                    Alignment = isNumber ? Justify.Right : Justify.Left,
                    Width = column < widths.Length ? widths[column] : valuesWidth,
                    Padding = new Padding(0, 0, 1, 0),
                }
            );
        }

        foreach (TrafficRow row in view.Rows)
        {
            table.AddRow([
                .. row.Cells.Select((cell, column) => new Text(Cut(cell, widths[column]))),
                Values(row, wraps ? int.MaxValue : valuesWidth),
            ]);
        }

        string place = view.RowCount == 0 ? "No frames yet." : $"From row {firstRow + 1} of {view.RowCount}.";
        return new Rows(
            new Text(view.Summary, s_strong),
            new Text(Cut($"{place} Arrows scroll, w {(wraps ? "cuts" : "wraps")} long rows, q quits.", width), s_faint),
            new Text(notice ?? " ", new Style(Color.Yellow)),
            table
        );
    }

    private static IRenderable Values(TrafficRow row, int longest)
    {
        var values = new Text(Cut(row.Values, longest));
        return row.Problems.Length == 0
            ? values
            : new Rows(values, new Text(Cut(row.Problems, longest), new Style(row.IsFaulty ? Color.Red : Color.Yellow)));
    }

    private static string Cut(string text, int longest) => text.Length <= longest ? text : $"{text[..Math.Max(0, longest - 1)]}…";
}
