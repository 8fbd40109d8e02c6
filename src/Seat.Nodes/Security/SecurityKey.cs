namespace Seat.Nodes;

/// <summary>The secret that an IFE node and a type of unit share. It does not show its bytes.</summary>
public sealed class SecurityKey
{
    /// <summary>The number of bytes in a key.</summary>
    public const int Length = 16;

    private readonly byte[] _bytes;

    /// <param name="revision">One or two ASCII characters.</param>
    /// <param name="bytes">The 16 bytes.</param>
    public SecurityKey(string revision, ReadOnlySpan<byte> bytes)
    {
        Revision = new Hello { KeyRevision = revision }.KeyRevision;
        _bytes =
            bytes.Length == Length
                ? bytes.ToArray()
                : throw new ArgumentException($"A security key has {Length} bytes, and this has {bytes.Length}.", nameof(bytes));
    }

    /// <summary>What Hello calls the key.</summary>
    public string Revision { get; }

    internal ReadOnlySpan<byte> Bytes => _bytes;

    /// <inheritdoc/>
    public override string ToString() => $"security key '{Revision}'";

    /// <summary>Reads New_Security_Key, which is also how a key is stored.</summary>
    internal static SecurityKey? From(ReadOnlySpan<byte> message) =>
        NewSecurityKey.TryDecode(message, out NewSecurityKey read) && read.Validate().Count == 0
            ? new SecurityKey(read.KeyRevision, read.Key)
            : null;

    internal byte[] ToMessage() => new NewSecurityKey { KeyRevision = Revision, Key = _bytes }.ToArray();
}
