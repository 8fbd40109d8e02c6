using System.Text;

namespace CanSpecGen.Spec.Support;

/// <summary>How a name from a spec is spelt in C#.</summary>
public static class Recasing
{
    // Leaves room for suffixes and a namespace within the limits of file names and metadata.
    private const int MaxLength = 120;

    /// <summary>STA_GAIN becomes StaGain, lid_open LidOpen, and 04 _04. No keyword starts with a capital.</summary>
    public static string Pascal(string name)
    {
        var pascal = new StringBuilder();
        string spaced = new([.. name.Select(character => char.IsLetterOrDigit(character) ? character : ' ')]);
        foreach (string word in spaced.Split([' '], StringSplitOptions.RemoveEmptyEntries))
        {
            pascal
                .Append(char.ToUpperInvariant(word[0]))
                .Append(word.Any(char.IsLower) ? word.Substring(1) : word.Substring(1).ToLowerInvariant());
        }

        string cut = pascal.ToString(0, Math.Min(pascal.Length, MaxLength));
        return cut.Length == 0 ? "Unnamed"
            : char.IsDigit(cut[0]) ? "_" + cut
            : cut;
    }
}
