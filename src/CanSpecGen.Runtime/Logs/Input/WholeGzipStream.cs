using System.IO.Compression;

namespace CanSpecGen.Runtime.Logs.Input;

/// <summary>
/// Unpacks gzip, and throws <see cref="InvalidDataException"/> unless all of it is there. <see cref="GZipStream"/> takes
/// cut-off data for complete, but for a process-wide switch that a library must not set. So one more gzip member is fed
/// in after the source's end: it comes out intact only if the member before it was whole.
/// </summary>
internal sealed class WholeGzipStream : ForwardStream
{
    private const string CutOff = "the gzip data is cut off here, so the rest of the log is missing";
    private const string Damaged = "the gzip data is damaged, so the rest of the log is missing and earlier lines may be wrong";
    private const string Followed = "the gzip data ends here, and what follows it is not gzip and was not read";

    private readonly SourceThenProbe _packed;
    private readonly GZipStream _unpacked;
    private bool _hasEnded;

    public WholeGzipStream(Stream source)
    {
        _packed = new SourceThenProbe(source);
        _unpacked = new GZipStream(_packed, CompressionMode.Decompress);
    }

    private static ReadOnlySpan<byte> ProbeText => "end of the log"u8;

    public override int Read(Span<byte> buffer)
    {
        if (_hasEnded || buffer.IsEmpty)
        {
            return 0;
        }

        int count = Unpack(buffer);
        if (!_packed.HasSourceEnded)
        {
            return count > 0 ? count : throw new InvalidDataException(Followed);
        }

        // The inflater asks for input only when it has no output left, so these bytes are all from the probe.
        _hasEnded = true;
        return IsProbe(buffer[..count]) ? 0 : throw new InvalidDataException(CutOff);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _unpacked.Dispose();
            _packed.Dispose();
        }

        base.Dispose(disposing);
    }

    private bool IsProbe(ReadOnlySpan<byte> start)
    {
        ReadOnlySpan<byte> expected = ProbeText;
        Span<byte> more = stackalloc byte[ProbeText.Length];
        for (scoped ReadOnlySpan<byte> part = start; !part.IsEmpty; part = more[..Unpack(more)])
        {
            if (!expected.StartsWith(part))
            {
                return false;
            }

            expected = expected[part.Length..];
        }

        return expected.IsEmpty;
    }

    private int Unpack(Span<byte> buffer)
    {
        try
        {
            return _unpacked.Read(buffer);
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException(_packed.HasSourceEnded ? CutOff : Damaged, fault);
        }
    }

    private sealed class SourceThenProbe(Stream source) : ForwardStream
    {
        private MemoryStream? _probe;

        public bool HasSourceEnded => _probe is not null;

        public override int Read(Span<byte> buffer)
        {
            int count = _probe is null ? source.Read(buffer) : 0;
            return count > 0 ? count : (_probe ??= PackProbe()).Read(buffer);
        }

        private static MemoryStream PackProbe()
        {
            var probe = new MemoryStream();
            using (var packer = new GZipStream(probe, CompressionLevel.Fastest, leaveOpen: true))
            {
                packer.Write(ProbeText);
            }

            probe.Position = 0;
            return probe;
        }
    }
}
