using Spectre.Console;

namespace CanSpecGen.Cli.Monitoring;

/// <summary>Shows the table on a terminal's second screen, and scrolls it by the keyboard.</summary>
internal sealed class LiveScreen(IAnsiConsole console, bool hasKeyboard)
{
    private static readonly TimeSpan s_period = TimeSpan.FromMilliseconds(200);

    private int _firstRow;
    private bool _wraps;
    private volatile string? _notice;

    /// <summary>The screen of this terminal, or null if output goes to a file or a pipe, or the terminal cannot move its cursor.</summary>
    public static LiveScreen? Of(Terminal terminal)
    {
        if (!terminal.OwnsProcess || Console.IsOutputRedirected)
        {
            return null;
        }

        // Left to guess, Spectre refuses to read keys when standard error is redirected.
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Interactive = InteractionSupport.Yes,
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );
        return console.Profile.Capabilities is { Ansi: true, AlternateBuffer: true }
            ? new LiveScreen(console, terminal.IsInputTyped)
            : null;
    }

    /// <summary>The last message, which is shown above the table because standard error would tear it.</summary>
    public string? Notice
    {
        get => _notice;
        set => _notice = value;
    }

    /// <summary>Returns when the listening ends or the user quits.</summary>
    public void Show(Traffic traffic, Func<TimeSpan> clock, Task listening) =>
        console.AlternateScreen(() =>
            console
                .Live(Text.Empty)
                .Overflow(VerticalOverflow.Crop)
                .Cropping(VerticalOverflowCropping.Bottom)
                .Start(live =>
                {
                    TrafficView view;
                    do
                    {
                        view = traffic.View(clock, _firstRow, console.Profile.Height);
                        live.UpdateTarget(TrafficTable.Of(view, _firstRow, _wraps, Notice, console.Profile.Width));
                    } while (Task.WaitAny([listening], s_period) < 0 && ObeyKeys(view.RowCount));
                })
        );

    private bool ObeyKeys(int rowCount)
    {
        while (hasKeyboard && console.Input.IsKeyAvailable() && console.Input.ReadKey(intercept: true) is { Key: ConsoleKey key })
        {
            if (key == ConsoleKey.Q)
            {
                return false;
            }

            int page = Math.Max(1, (console.Profile.Height - 4) / (_wraps ? 4 : 2));
            int step = key switch
            {
                ConsoleKey.DownArrow => 1,
                ConsoleKey.UpArrow => -1,
                ConsoleKey.PageDown => page,
                ConsoleKey.PageUp => -page,
                ConsoleKey.End => rowCount,
                ConsoleKey.Home => -rowCount,
                _ => 0,
            };
            _firstRow = Math.Clamp(_firstRow + step, 0, Math.Max(0, rowCount - 1));
            _wraps ^= key == ConsoleKey.W;
        }

        return true;
    }
}
