using System.Runtime.CompilerServices;
using CanSpecGen.Cli.Output.Plans.Text;
using CanSpecGen.Cli.Output.Plans.Wire;
using CanSpecGen.Spec.Codec;
using CanSpecGen.Spec.Model;

namespace CanSpecGen.Cli.Output.Plans.Values;

/// <summary>The fields of a message or a record of one length.</summary>
internal sealed class LayoutPlan : ValuePlan
{
    private readonly BitPattern _reservedBits;
    private readonly Member[] _members;

    public LayoutPlan(Layout layout, int offset, int length, bool isRaw)
    {
        _reservedBits = new BitPattern(layout.ReservedMask.AsSpan(), [], offset);
        _members =
        [
            .. layout
                .Fields.Where(field => field.IsVisible)
                .Select(field => new Member(
                    new Literal(Literal.Key(field.Name)),
                    field.When is null ? null : ConditionsOf(field, layout, offset),
                    ForMember(field, layout, offset, length, isRaw)
                )),
        ];
    }

    /// <summary>The plan for any field of a layout that is <paramref name="length"/> bytes long, even its tail.</summary>
    public static ValuePlan ForMember(Field field, Layout layout, int offset, int length, bool isRaw)
    {
        if (!ReferenceEquals(field, layout.Tail?.Field))
        {
            return For(field, offset, isRaw);
        }

        (int start, int rest, int step) = (offset + layout.HeadLength, length - layout.HeadLength, layout.Tail!.ItemLength);
        return field.Type switch
        {
            ListType list => new ListPlan([
                .. Enumerable.Range(0, rest / step).Select(index => new LayoutPlan(list.Item.Layout, start + (index * step), step, isRaw)),
            ]),
            UnionType type => new UnionPlan(type, new FieldWindow(layout.FieldWith(FieldRole.Tag)!, offset), start, rest, isRaw),
            _ => For(field with { Width = 8 * rest, Runs = [field.Runs[0] with { Width = 8 * rest }] }, offset, isRaw),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryWrite(byte[] payload, JsonBuffer json) => TryFinish(payload, json, json.Length);

    /// <summary>Adds the fields to an object that may have members already, from <paramref name="start"/> on, and closes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFinish(byte[] payload, JsonBuffer json, int start)
    {
        foreach (Member member in _members)
        {
            if (member.When is null || WireCondition.AllHold(member.When, payload))
            {
                json.Append(member.Key);
                if (!member.Value.TryWrite(payload, json))
                {
                    return false;
                }
            }
        }

        json.Close(start, '{', '}');
        return _reservedBits.IsIn(payload);
    }

    private static WireCondition[] ConditionsOf(Field field, Layout layout, int offset) =>
        [
            .. layout
                .SelectorsOf(field)
                .Zip(Multiplexing.SelectionsOf(field, layout), (selector, when) => new WireCondition(selector, offset, when.Values)),
        ];

    private sealed record Member(Literal Key, WireCondition[]? When, ValuePlan Value);
}
