namespace CanSpecGen.Generator.Naming;

/// <summary>Hands out names that are unique in one C# scope.</summary>
internal sealed class NameScope(StringComparer comparer, params IEnumerable<string> taken)
{
    private readonly HashSet<string> _taken = new(taken, comparer);

    public NameScope(params IEnumerable<string> taken)
        : this(StringComparer.Ordinal, taken) { }

    /// <summary>The wanted name if it is free and not barred. Otherwise that name with the suffix and, if need be, a number.</summary>
    public string Claim(string wanted, string suffix = "", IEnumerable<string>? barred = null)
    {
        string name = wanted;
        for (int attempt = 1; barred?.Contains(name) == true || !_taken.Add(name); attempt++)
        {
            name = attempt == 1 ? wanted + suffix : FormattableString.Invariant($"{wanted}{suffix}{attempt}");
        }

        return name;
    }
}
