using static System.FormattableString;

namespace CanSpecGen.Runtime.CompilerServices;

/// <summary>The meaning of a number whose wire type the sender chooses. An integer is <c>(steps * Multiplier + Addend) / Divisor</c>.</summary>
/// <param name="Name">The message and field, for exceptions.</param>
/// <param name="Multiplier">The scale, times the divisor.</param>
/// <param name="Addend">The offset, times the divisor.</param>
/// <param name="Divisor">The common denominator of scale and offset.</param>
/// <param name="Min">The lowest valid value.</param>
/// <param name="Max">The highest valid value.</param>
/// <param name="Rounding">How steps are rounded.</param>
/// <param name="Saturates">Whether one step more than an integer holds is sent as its largest value.</param>
public readonly record struct Quantity(
    string Name,
    double Multiplier,
    double Addend,
    double Divisor,
    double Min,
    double Max,
    Rounding Rounding,
    bool Saturates
)
{
    /// <summary>A wire type of which only some bits are used, if there is one.</summary>
    public (int Tag, int Width)? Narrowed { get; init; }

    /// <summary>The value of an integer.</summary>
    public double FromInteger(double steps) => ((steps * Multiplier) + Addend) / Divisor;

    /// <summary>Whether a value is in the range.</summary>
    public bool Contains(double value) => value >= Min && value <= Max;

    /// <summary>Whether a single-precision value is in the range, as nearly as it can be.</summary>
    public bool Contains(float value) => float.IsFinite(value) && value >= (float)Min && value <= (float)Max;

    /// <summary>The value as a single-precision number.</summary>
    public float ToSingle(double value) =>
        Contains((float)value)
            ? (float)value
            : (float)Require.InRange(value, Math.Max(Min, float.MinValue), Math.Min(Max, float.MaxValue), Name);

    /// <summary>The value as a double-precision number.</summary>
    public double ToDouble(double value) => Require.InRange(value, Min, Max, Name);

    /// <summary>The value as an integer of at most 32 bits.</summary>
    public long ToInteger(double value, int tag, int width, bool isSigned)
    {
        double steps = Steps.Count(ToDouble(value), Multiplier, Addend, Divisor, Rounding);

        // The ends of the range need not fall on steps.
        steps +=
            FromInteger(steps) < Min ? 1
            : FromInteger(steps) > Max ? -1
            : 0;

        int magnitude = (Narrowed?.Tag == tag ? Narrowed.Value.Width : width) - (isSigned ? 1 : 0);
        long highest = (1L << magnitude) - 1;
        long lowest = isSigned ? -highest - 1 : 0;
        return steps >= lowest && steps <= highest + (Saturates ? 1 : 0)
            ? Math.Min((long)steps, highest)
            : throw new ArgumentOutOfRangeException(
                null,
                Invariant($"{Name} cannot be {value} in this data type: it holds {FromInteger(lowest)} to {FromInteger(highest)}.")
            );
    }

    /// <summary>What full scale stands for when the value is sent as a share: the larger end of the range, as far as the width allows.</summary>
    public long FullScaleValue(int width) => (long)Math.Clamp(Math.Ceiling(Math.Max(-Min, Max)), 1, (1L << (width - 1)) - 1);

    /// <summary>The value as a share of <see cref="FullScaleValue"/>, where <paramref name="fullScale"/> is all of it.</summary>
    public long ToShare(double value, int width, long fullScale) =>
        (this with { Multiplier = FullScaleValue(width), Addend = 0, Divisor = fullScale, Narrowed = null }).ToInteger(
            value,
            tag: 0,
            width,
            isSigned: true
        );
}
