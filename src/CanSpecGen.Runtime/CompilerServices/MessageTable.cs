using System.Numerics;
using System.Runtime.CompilerServices;

namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>
/// Finds the messages that identifier and length alone tell apart. It hashes, so it takes as long for any number of them,
/// where a switch on scattered identifiers becomes a binary search.
/// </summary>
/// <typeparam name="TKind">The enum of the spec's messages.</typeparam>
public sealed class MessageTable<TKind>
    where TKind : struct, Enum
{
    // So empty a table seldom needs a second probe, which the processor would mispredict.
    private const int SlotsPerMessage = 8;
    private const ulong GoldenRatio = 0x9E37_79B9_7F4A_7C15;

    private readonly Slot[] _slots;
    private readonly uint _mask;
    private readonly int _shift;

    /// <summary>Takes messages whose identifiers differ under the mask.</summary>
    public MessageTable(uint mask, (CanId Id, int Length, TKind Kind)[] messages)
    {
        _mask = mask | ~CanId.MaxExtended;
        _slots = new Slot[BitOperations.RoundUpToPowerOf2((uint)(Math.Max(messages.Length, 1) * SlotsPerMessage))];
        _shift = 64 - BitOperations.Log2((uint)_slots.Length);
        foreach ((CanId id, int length, TKind kind) in messages)
        {
            _slots[Find(id.Bits & _mask)] = new Slot(id.Bits & _mask, (byte)length, IsTaken: true, kind);
        }
    }

    /// <summary>Finds the message that a data frame's identifier and length are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(in CanFrame frame, out TKind kind)
    {
        ref readonly Slot slot = ref _slots[Find(frame.Id.Bits & _mask)];
        kind = slot.Kind;
        return slot.IsTaken && slot.Length == frame.Length && frame.Kind == CanFrameKind.Data;
    }

    /// <summary>The slot that has this key, or else the free one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(uint key)
    {
        int index = (int)((key * GoldenRatio) >> _shift);
        while (_slots[index].Key != key && _slots[index].IsTaken)
        {
            index = (index + 1) & (_slots.Length - 1);
        }

        return index;
    }

    private readonly record struct Slot(uint Key, byte Length, bool IsTaken, TKind Kind);
}
