using System.Security.Cryptography;
using System.Text;

namespace Seat.Nodes;

/// <summary>What a key may be used for.</summary>
public enum KeyStanding
{
    /// <summary>Normal operation.</summary>
    Valid,

    /// <summary>It came with the unit, and serves only for maintenance.</summary>
    Factory,

    /// <summary>Others may know it, so it serves only for maintenance.</summary>
    Compromised,
}

/// <summary>
/// The IFE node's keys for each type of unit. None is ever dropped, because a unit may have missed an update.
/// A change is in the store before it takes effect, so no unit is given a key that a restart could lose.
/// </summary>
public sealed class KeyRing
{
    private const string StoreKey = "seat.keys";
    private const int UnitIdLength = 16;

    private readonly INonVolatileStore _store;
    private Entry[] _entries;

    /// <summary>Takes up the keys in a store, and makes the store private.</summary>
    /// <exception cref="InvalidDataException">What is stored is no key ring.</exception>
    public KeyRing(INonVolatileStore store)
    {
        store.KeepPrivate();
        _store = store;
        _entries = [.. (store.Read(StoreKey) ?? []).Chunk(UnitIdLength + 1 + NewSecurityKey.MaxLength).Select(Read)];
    }

    /// <summary>Adds the newest key of a type of unit. Adding a key again changes nothing, unless it makes a valid one restricted.</summary>
    /// <param name="unitId">The hardware part number in the units' Hello.</param>
    /// <param name="key">The key.</param>
    /// <param name="standing">What it may be used for.</param>
    /// <exception cref="ArgumentException">Another key has this revision.</exception>
    public void Add(string unitId, SecurityKey key, KeyStanding standing = KeyStanding.Valid)
    {
        unitId = new Hello { UnitId = unitId }.UnitId;
        if (!Enum.IsDefined(standing))
        {
            throw new ArgumentOutOfRangeException(nameof(standing));
        }

        if (Find(unitId, key.Revision) is not { } known)
        {
            Save([.. _entries, new Entry(unitId, key, standing)]);
        }
        else if (!CryptographicOperations.FixedTimeEquals(known.Key.Bytes, key.Bytes))
        {
            throw new ArgumentException(
                $"'{unitId}' has another key of revision '{key.Revision}'. Give the new key a new revision.",
                nameof(key)
            );
        }
        else if (standing > known.Standing)
        {
            Save([.. _entries.Select(entry => entry == known ? entry with { Standing = standing } : entry)]);
        }
    }

    /// <summary>Restricts a key to maintenance. Units that are using it are disconnected.</summary>
    /// <exception cref="KeyNotFoundException">There is no such key.</exception>
    public void MarkCompromised(string unitId, string revision) =>
        Add(
            unitId,
            Find(unitId, revision)?.Key ?? throw new KeyNotFoundException($"'{unitId}' has no key of revision '{revision}'."),
            KeyStanding.Compromised
        );

    internal Entry? Find(string unitId, string revision) =>
        Array.Find(_entries, entry => entry.UnitId == unitId && entry.Key.Revision == revision);

    /// <summary>The newest valid key that was added after this one. Any valid key is newer than a factory key.</summary>
    internal SecurityKey? NewerThan(Entry current) =>
        _entries
            .Skip(current.Standing == KeyStanding.Factory ? 0 : Array.IndexOf(_entries, current) + 1)
            .LastOrDefault(entry => entry.UnitId == current.UnitId && entry.Standing == KeyStanding.Valid)
            ?.Key;

    private static Entry Read(byte[] bytes) =>
        bytes.Length > UnitIdLength
        && Enum.IsDefined((KeyStanding)bytes[UnitIdLength])
        && SecurityKey.From(bytes.AsSpan(UnitIdLength + 1)) is { } key
            ? new Entry(Encoding.ASCII.GetString(bytes, 0, UnitIdLength).TrimEnd(' '), key, (KeyStanding)bytes[UnitIdLength])
            : throw new InvalidDataException($"The stored value '{StoreKey}' is not a list of keys. Restore the store from a copy.");

    private void Save(Entry[] entries)
    {
        static byte[] Write(Entry entry) =>
            [.. Encoding.ASCII.GetBytes(entry.UnitId.PadRight(UnitIdLength)), (byte)entry.Standing, .. entry.Key.ToMessage()];

        _store.Write(StoreKey, [.. entries.SelectMany(Write)]);
        _entries = entries;
    }

    internal sealed record Entry(string UnitId, SecurityKey Key, KeyStanding Standing);
}
