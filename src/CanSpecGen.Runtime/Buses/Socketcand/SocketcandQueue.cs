using System.Text;
using System.Threading.Channels;

namespace CanSpecGen.Runtime.Buses;

/// <summary>The messages that wait for one client. Adding never waits, so no client can stall the bus.</summary>
internal sealed class SocketcandQueue(int length)
{
    private const int BatchLength = 4096;

    private readonly Channel<string> _messages = Channel.CreateBounded<string>(length);
    private volatile bool _isReaderGone;

    /// <exception cref="IOException">The queue is full.</exception>
    public void Add(string message)
    {
        if (!_messages.Writer.TryWrite(message) && !_isReaderGone)
        {
            throw new IOException($"it reads too slowly, and is {length} frames behind");
        }
    }

    public async Task WriteToAsync(Stream stream, Task quiet, CancellationToken cancellationToken)
    {
        await quiet.ConfigureAwait(false);
        var batch = new StringBuilder();
        try
        {
            while (await _messages.Reader.WaitToReadAsync(cancellationToken).ConfigureAwait(false))
            {
                batch.Clear();
                while (batch.Length < BatchLength && _messages.Reader.TryRead(out string? message))
                {
                    batch.Append(message);
                }

                await stream.WriteAsync(Encoding.ASCII.GetBytes(batch.ToString()), cancellationToken).ConfigureAwait(false);
            }
        }
        catch (IOException)
        {
            _isReaderGone = true;
        }
    }
}
