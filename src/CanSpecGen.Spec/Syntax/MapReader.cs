using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Syntax;

/// <summary>Reads the keys of one mapping. A value of the wrong form is reported and read as missing.</summary>
internal sealed class MapReader
{
    private readonly HashSet<string> _asked = [];
    private readonly string _what;
    private readonly string[] _known;

    /// <param name="node">The mapping. An empty value counts as an empty mapping.</param>
    /// <param name="what">What the mapping is, such as "a field".</param>
    /// <param name="known">Its keys. Any other is reported.</param>
    /// <param name="diagnostics">Where faults go.</param>
    public MapReader(YamlNode node, string what, string[] known, DiagnosticBag diagnostics)
    {
        _what = what;
        _known = known;
        Diagnostics = diagnostics;
        IsMapping = node is YamlMap || node.IsNull;
        Map = node.AsMap(what, diagnostics);
        foreach (YamlEntry entry in Map.Entries.Where(entry => !known.Contains(entry.Name)))
        {
            ReportUnknown(entry);
        }
    }

    public YamlMap Map { get; }

    public DiagnosticBag Diagnostics { get; }

    private bool IsMapping { get; }

    public YamlNode? this[string key]
    {
        get
        {
            _asked.Add(key);
            return Map[key] is { IsNull: false } value ? value : null;
        }
    }

    public bool Has(string key) => Map[key] is { IsNull: false };

    public SourceSpan SpanOf(string key) => (Map[key] ?? Map).Span;

    /// <summary>The value, after reporting that it is missing if it is.</summary>
    public YamlNode? Required(string key, string example)
    {
        // A misspelling of the key has been reported already, with the mend.
        bool isMisspelt = Map.Entries.Any(entry => !_known.Contains(entry.Name) && Suggestion.Nearest(entry.Name, _known) == key);
        if (this[key] is null && IsMapping && !isMisspelt)
        {
            Diagnostics.Report(DiagnosticKind.MissingKey, Map.Span, $"'{key}' is missing from {_what}. Add it, as in '{key}: {example}'.");
        }

        return this[key];
    }

    public string? Text(string key) => this[key]?.AsScalar(Diagnostics)?.Text;

    public int? Integer(string key, int min, int max) => (int?)this[key]?.AsInteger(min, max, Diagnostics);

    public Rational? Number(string key) => this[key]?.AsNumber(Diagnostics);

    public TimeSpan? Duration(string key) => this[key]?.AsDuration(Diagnostics);

    public bool? Flag(string key) => Choice(key, ("true", true), ("false", false));

    public T? Choice<T>(string key, params (string Word, T Value)[] choices)
        where T : struct => this[key]?.AsChoice(choices, Diagnostics);

    /// <summary>One word, or a list of them.</summary>
    public IReadOnlyList<YamlScalar> Words(string key) => this[key]?.AsScalars(Diagnostics) ?? [];

    public IReadOnlyList<YamlNode> Items(string key) => this[key]?.AsList($"'{key}'", Diagnostics) ?? [];

    public IReadOnlyList<YamlEntry> Entries(string key) => this[key]?.AsMap($"'{key}'", Diagnostics).Entries ?? [];

    /// <summary>Reports the known keys that nothing has asked for: they would be ignored in silence.</summary>
    public void RejectUnusedKeys(string where)
    {
        foreach (
            YamlEntry entry in Map.Entries.Where(entry =>
                _known.Contains(entry.Name) && !_asked.Contains(entry.Name) && !entry.Value.IsNull
            )
        )
        {
            Diagnostics.Report(DiagnosticKind.MisplacedKey, entry.Key.Span, $"'{entry.Name}' has no meaning {where}. Remove it.");
        }
    }

    private void ReportUnknown(YamlEntry entry)
    {
        // Inside braces, a comma ends the value, and what follows it becomes a key without a value.
        string mend =
            entry.Value.IsNull && Suggestion.Nearest(entry.Name, _known) is null
                ? "If it follows a comma in some text, put that text in quotes."
                : Suggestion.For(entry.Name, _known, $"The keys are {string.Join(", ", _known)}.");
        Diagnostics.Report(DiagnosticKind.UnknownKey, entry.Key.Span, $"'{entry.Name}' is not a key of {_what}. {mend}");
    }
}
