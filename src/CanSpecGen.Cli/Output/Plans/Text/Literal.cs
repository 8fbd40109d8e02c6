using System.Text;
using CanSpecGen.Spec.Codec;

namespace CanSpecGen.Cli.Output.Plans.Text;

/// <summary>JSON text that is known beforehand. It is padded to whole blocks, which are quicker to copy than an exact length.</summary>
internal readonly struct Literal
{
    public const int BlockLength = 32;

    public Literal(ReadOnlySpan<byte> text)
    {
        Length = text.Length;
        Blocks = new byte[Math.Max(1, (Length + BlockLength - 1) / BlockLength) * BlockLength];
        text.CopyTo(Blocks);
    }

    public Literal(string text)
        : this(Encoding.UTF8.GetBytes(text)) { }

    public byte[] Blocks { get; }

    public int Length { get; }

    /// <summary>Whether this is the default, which stands for no text at all.</summary>
    public bool IsMissing => Blocks is null;

    public static string Quote(string name) => JsonLinesWriter.Format(new NameValue(name));

    /// <summary>What comes before a member's value.</summary>
    public static string Key(string name) => $",{Quote(name)}:";
}
