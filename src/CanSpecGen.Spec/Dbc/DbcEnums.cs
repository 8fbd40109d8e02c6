using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Dbc;

/// <summary>Collects the value tables that become enums. Signals of one name and table share one, as do those of one named table.</summary>
internal sealed class DbcEnums(DbcFile file, DbcFrame[] frames)
{
    private readonly ILookup<string, string> _tableNames = file.ValueTables.ToLookup(
        table => KeyOf(table.Value.Select(label => (label.Code, label.Text))),
        table => table.Key
    );
    private readonly Dictionary<(string Wanted, int Width, bool IsSigned, string Labels), string> _names = [];
    private readonly HashSet<string> _taken = new(frames.Select(frame => frame.Message.Name), StringComparer.OrdinalIgnoreCase);

    public SyntaxBuilder Section { get; } = new(file.Span);

    public string NameFor(SortedDictionary<decimal, string> labels, DbcSignal signal, DbcMessage message)
    {
        string content = KeyOf(labels.Select(label => (Rational.OfWhole(label.Key), label.Value)));
        (string Wanted, int, bool, string) key = (
            _tableNames[content].FirstOrDefault() ?? signal.Name,
            signal.Run.Width,
            signal.IsSigned,
            content
        );
        if (!_names.TryGetValue(key, out string? name))
        {
            string qualified = $"{message.Name}_{signal.Name}";
            _names[key] = name = Enumerable
                .Range(2, int.MaxValue - 2)
                .Select(number => $"{qualified}_{number}")
                .Prepend(qualified)
                .Prepend(key.Wanted)
                .First(_taken.Add);
            Section.Add(
                name,
                new SyntaxBuilder(signal.Span)
                    .Add("bits", signal.Run.Width)
                    .Add("open", true)
                    .Add("values", DbcValues.Table(labels, signal.Span))
            );
        }

        return name;
    }

    private static string KeyOf(IEnumerable<(Rational Code, string Text)> labels) =>
        string.Join("\0", labels.OrderBy(label => label.Code).Select(label => $"{label.Code.Numerator} {label.Text}"));
}
