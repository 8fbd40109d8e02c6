namespace CanSpecGen.Spec.Codec;

/// <summary>A value that a field cannot take. The message says why, and what it can take.</summary>
internal sealed class ValueException(string message) : Exception(message)
{
    /// <summary>The message with its full stop.</summary>
    public string Sentence => Message is [.., '?'] ? Message : Message + ".";
}
