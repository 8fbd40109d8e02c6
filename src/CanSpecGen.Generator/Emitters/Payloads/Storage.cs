using CanSpecGen.Generator.Emitters.Fields;
using CanSpecGen.Generator.Writing;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Generator.Emitters.Payloads;

/// <summary>How a struct holds its payload, and the code for all that concerns the payload as a whole.</summary>
internal abstract class Storage(Layout layout)
{
    public abstract BitAccess Access { get; }

    /// <summary>The constructor's parameter for the payload.</summary>
    public abstract string Parameter { get; }

    /// <summary>The statement that keeps that parameter.</summary>
    public abstract string Keep { get; }

    public abstract string Length { get; }

    public abstract string IsEqual { get; }

    protected Layout Layout => layout;

    protected string Numbering => $"topBitFirst: {Literal.Of(layout.BitOrder == BitOrder.Msb0)}, firstBit: {layout.FirstBit}";

    /// <summary>One integer where that can hold the payload, so that decoding is a single load. Bytes otherwise.</summary>
    public static Storage For(Layout layout) =>
        layout is { Tail: null, HeadLength: <= sizeof(ulong) }
        && !layout.Head.Any(field => field is { IsVisible: true, Type: TextType or BytesType })
            ? new WordStorage(layout)
            : new ByteStorage(layout);

    public abstract void WriteStorage(CodeWriter code);

    /// <summary>The constructor's argument, from a span.</summary>
    public abstract string Load(string span);

    public abstract string LoadFrame(string frame);

    public abstract string Hash(string? idBits);

    public abstract Rule? ReservedBitsRule();

    /// <summary>Statements that write the payload to <c>destination</c> and return its length.</summary>
    public abstract IEnumerable<string> Encode();

    /// <summary>An expression for a classic frame, if there is a quicker way to one than through <c>Encode</c>.</summary>
    public virtual string? ToClassicFrame(string id) => null;
}
