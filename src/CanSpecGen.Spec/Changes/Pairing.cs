using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Changes;

/// <summary>Works out which new item each old one became. Each rule pairs only what the rules before it left over.</summary>
internal sealed class Pairing<T>
    where T : class
{
    private readonly T[] _old;
    private readonly T[] _new;

    // For each new item, the index of the old one.
    private readonly int?[] _origins;
    private readonly bool[] _isKept;

    public Pairing(IEnumerable<T> old, IEnumerable<T> now)
    {
        (_old, _new) = ([.. old], [.. now]);
        (_origins, _isKept) = (new int?[_new.Length], new bool[_old.Length]);
    }

    /// <summary>In the new spec's order.</summary>
    public IEnumerable<(T Old, T New)> Pairs =>
        Enumerable
            .Range(0, _new.Length)
            .Where(index => _origins[index] is not null)
            .Select(index => (_old[_origins[index]!.Value], _new[index]));

    public IEnumerable<T> Removed => FreeOld.Select(index => _old[index]);

    public IEnumerable<T> Added => FreeNew.Select(index => _new[index]);

    private IEnumerable<int> FreeOld => Enumerable.Range(0, _old.Length).Where(index => !_isKept[index]);

    private IEnumerable<int> FreeNew => Enumerable.Range(0, _new.Length).Where(index => _origins[index] is null);

    public Pairing<T> ByName(Func<T, string> name) => By(name).By(item => Recasing.Pascal(name(item)));

    /// <summary>Pairs items with equal keys, in order. A null key pairs with nothing.</summary>
    public Pairing<T> By(Func<T, object?> key) => By(key, key);

    public Pairing<T> By(Func<T, object?> oldKey, Func<T, object?> newKey)
    {
        ILookup<object?, int> candidates = FreeOld.ToLookup(index => oldKey(_old[index]));
        foreach (IGrouping<object?, int> group in FreeNew.ToLookup(index => newKey(_new[index])).Where(group => group.Key is not null))
        {
            foreach ((int old, int now) in candidates[group.Key].Zip(group, (old, now) => (old, now)))
            {
                Join(old, now);
            }
        }

        return this;
    }

    /// <summary>For weak evidence: the key must belong to one item alone in each spec, paired ones included.</summary>
    public Pairing<T> ByUnique(Func<T, object?> key)
    {
        if (!FreeOld.Any() || !FreeNew.Any())
        {
            return this;
        }

        (ILookup<object?, T> old, ILookup<object?, T> now) = (_old.ToLookup(key), _new.ToLookup(key));
        return By(item => key(item) is { } own && old[own].Count() == 1 && now[own].Count() == 1 ? own : null);
    }

    public Pairing<T> ByLikeness(Func<T, IEnumerable<string>> facts) => ByLikeness(facts, facts);

    /// <summary>Pairs items that have at least half of their facts in common, the most alike first.</summary>
    public Pairing<T> ByLikeness(Func<T, IEnumerable<string>> oldFacts, Func<T, IEnumerable<string>> newFacts)
    {
        (int Index, HashSet<string> Facts)[] added = [.. FreeNew.Select(index => (index, new HashSet<string>(newFacts(_new[index]))))];
        IEnumerable<(int Old, int New, double Share)> candidates =
            from old in FreeOld
            let facts = new HashSet<string>(oldFacts(_old[old]))
            from now in added
            let share = 2.0 * facts.Count(now.Facts.Contains) / Math.Max(1, facts.Count + now.Facts.Count)
            where share >= 0.5
            orderby share descending
            select (old, now.Index, share);
        foreach ((int old, int now, _) in candidates)
        {
            if (!_isKept[old] && _origins[now] is null)
            {
                Join(old, now);
            }
        }

        return this;
    }

    /// <summary>Logs what was removed, compares each pair, and logs what was added.</summary>
    public void Report(Func<T, ChangeLog> place, Impact removal, Action<T, T, ChangeLog> compare, Func<T, string?>? detail = null)
    {
        foreach (T item in Removed)
        {
            place(item).Removed(removal, detail?.Invoke(item));
        }

        foreach ((T old, T now) in Pairs)
        {
            compare(old, now, place(now));
        }

        foreach (T item in Added)
        {
            place(item).Added(Impact.Compatible, detail?.Invoke(item));
        }
    }

    private void Join(int old, int now) => (_origins[now], _isKept[old]) = (old, true);
}
