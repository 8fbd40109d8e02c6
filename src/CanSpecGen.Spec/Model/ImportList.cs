using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Model;

/// <summary>
/// A spec's imports, compared by value. It remembers the last list that it was found equal to: a spec that is imported
/// by many routes would otherwise be compared once for each route, and routes can double with every file.
/// </summary>
internal sealed class ImportList(EquatableArray<SpecModel> models) : IEquatable<ImportList>
{
    private readonly object _identity = new();

    // Not the list itself, which would keep every earlier version of the spec alive in an editor.
    private object? _equalTo;

    public static ImportList Empty { get; } = new([]);

    public EquatableArray<SpecModel> Models => models;

    public bool Equals(ImportList? other)
    {
        if (other is null || (_equalTo != other._identity && models != other.Models))
        {
            return false;
        }

        _equalTo = other._identity;
        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as ImportList);

    public override int GetHashCode() => models.Count;
}
