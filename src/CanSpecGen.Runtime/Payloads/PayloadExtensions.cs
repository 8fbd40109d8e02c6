namespace CanSpecGen.Runtime;

/// <summary>Conveniences for every generated payload.</summary>
public static class PayloadExtensions
{
    /// <summary>Encodes the payload into a new array.</summary>
    /// <exception cref="InvalidOperationException">A field holds a value that the spec does not allow.</exception>
    public static byte[] ToArray<T>(this T payload)
        where T : struct, IPayload<T>
    {
        byte[] bytes = new byte[payload.Length];
        payload.Encode(bytes);
        return bytes;
    }
}
