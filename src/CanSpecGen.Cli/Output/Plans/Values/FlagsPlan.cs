using System.Numerics;
using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Cli.Output.Plans.Wire;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>The names of the flags that are set.</summary>
internal sealed class FlagsPlan : ValuePlan
{
    private readonly FieldWindow _window;
    private readonly ulong _definedBits;
    private readonly byte[] _placeOfBit = new byte[64];
    private readonly Literal[] _items;

    public FlagsPlan(FieldWindow window, EnumModel flags)
    {
        (_window, _definedBits) = (window, flags.DefinedBits);
        _items = new Literal[flags.Members.Count];
        for (int place = 0; place < _items.Length; place++)
        {
            _placeOfBit[BitOperations.Log2((ulong)flags.Members[place].Value)] = (byte)place;
            _items[place] = new Literal($",{Literal.Quote(flags.Members[place].Name)}");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryWrite(byte[] payload, JsonBuffer json)
    {
        // Names come in the spec's order, which need not be that of their bits.
        ulong places = 0;
        for (ulong bits = _window.Read(payload) & _definedBits; bits != 0; bits &= bits - 1)
        {
            places |= 1UL << _placeOfBit[BitOperations.TrailingZeroCount(bits)];
        }

        int start = json.Length;
        for (; places != 0; places &= places - 1)
        {
            json.Append(_items[BitOperations.TrailingZeroCount(places)]);
        }

        json.Close(start, '[', ']');
        return true;
    }
}
