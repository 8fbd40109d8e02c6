using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Cli.Output.Plans.Wire;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>The names of the flags that are set.</summary>
internal sealed class FlagsPlan : ValuePlan
{
    private readonly FieldWindow _window;
    private readonly ulong[] _masks;
    private readonly Literal[] _items;

    public FlagsPlan(FieldWindow window, EnumModel flags)
    {
        _window = window;
        _masks = new ulong[flags.Members.Count];
        _items = new Literal[_masks.Length];
        for (int index = 0; index < _masks.Length; index++)
        {
            _masks[index] = (ulong)flags.Members[index].Value;
            _items[index] = new Literal($",{Literal.Quote(flags.Members[index].Name)}");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryWrite(byte[] payload, JsonBuffer json)
    {
        ulong bits = _window.Read(payload);
        int start = json.Length;
        for (int index = 0; bits != 0 && index < _masks.Length; index++)
        {
            if ((bits & _masks[index]) != 0)
            {
                json.Append(_items[index]);
            }
        }

        json.Close(start, '[', ']');
        return true;
    }
}
