namespace CanSpecGen.Runtime.Logs.Formats;

/// <summary>A cursor over the words of a line. Past the last word it gives empty ones. A copy of it looks ahead.</summary>
internal ref struct Words
{
    public Words(ReadOnlySpan<char> text)
    {
        Rest = text;
        Take();
    }

    /// <summary>The word that <see cref="Take"/> gives next.</summary>
    public ReadOnlySpan<char> Next { readonly get; private set; }

    /// <summary>What follows <see cref="Next"/>.</summary>
    public ReadOnlySpan<char> Rest { readonly get; private set; }

    public readonly bool AreUsedUp => Next.IsEmpty;

    public ReadOnlySpan<char> Take()
    {
        // Words are short, so plain loops beat a vectorised search.
        ReadOnlySpan<char> taken = Next;
        ReadOnlySpan<char> text = Rest;
        int start = 0;
        while (start < text.Length && IsBlank(text[start]))
        {
            start++;
        }

        int end = start;
        while (end < text.Length && !IsBlank(text[end]))
        {
            end++;
        }

        Next = text[start..end];
        Rest = text[end..];
        return taken;
    }

    /// <summary>Takes the next word if it is this one, in either case.</summary>
    public bool TakeIf(string word)
    {
        bool isNext = Next.Is(word);
        if (isNext)
        {
            Take();
        }

        return isNext;
    }

    /// <summary>The word that comes this many after <see cref="Next"/>.</summary>
    public readonly ReadOnlySpan<char> Peek(int skipped)
    {
        Words ahead = this;
        for (int index = 0; index < skipped; index++)
        {
            ahead.Take();
        }

        return ahead.Next;
    }

    private static bool IsBlank(char character) => character is ' ' or '\t' or '\u00A0';
}
