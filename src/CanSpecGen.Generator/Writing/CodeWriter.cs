using System.Text;

namespace CanSpecGen.Generator.Writing;

/// <summary>Writes indented lines. A block closes when it is disposed.</summary>
internal sealed class CodeWriter
{
    private const int IndentWidth = 4;

    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _isAtBlockStart = true;

    public void Line(string line)
    {
        _text.Append(' ', _depth * IndentWidth).Append(line).Append('\n');
        _isAtBlockStart = false;
    }

    public void Lines(params IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Line(line);
        }
    }

    /// <summary>A blank line, unless one would stand first in a block.</summary>
    public void Gap()
    {
        if (!_isAtBlockStart)
        {
            _text.Append('\n');
            _isAtBlockStart = true;
        }
    }

    public Scope Block(string header, string closing = "}")
    {
        Lines(header, "{");
        return Indent(closing);
    }

    public Scope Indent(string? closing = null)
    {
        _depth++;
        _isAtBlockStart = true;
        return new Scope(this, closing);
    }

    /// <summary><c>header => first &amp;&amp; second;</c>, with a line for each term if there are several.</summary>
    public void Conjunction(string header, IReadOnlyList<string> terms)
    {
        if (terms.Count <= 1)
        {
            Line($"{header} => {(terms.Count == 0 ? "true" : terms[0])};");
            return;
        }

        Line($"{header} =>");
        using (Indent())
        {
            Lines(terms.Select((term, index) => $"{(index == 0 ? "" : "&& ")}{term}{(index == terms.Count - 1 ? ";" : "")}"));
        }
    }

    public void If(string condition, params IEnumerable<string> statements)
    {
        using (Block($"if ({condition})"))
        {
            Lines(statements);
        }
    }

    /// <summary>Marks the method that follows for inlining. A struct stays in registers only if every call on it is inlined.</summary>
    public void Inline() => Line("[Jit::MethodImpl(Jit::MethodImplOptions.AggressiveInlining)]");

    public override string ToString() => _text.ToString();

    public readonly struct Scope(CodeWriter writer, string? closing) : IDisposable
    {
        public void Dispose()
        {
            writer._depth--;
            if (closing is not null)
            {
                writer.Line(closing);
            }
        }
    }
}
