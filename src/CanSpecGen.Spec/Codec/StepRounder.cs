using System.Numerics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Codec;

/// <summary>Turns a value into whole steps, in exact arithmetic.</summary>
internal static class StepRounder
{
    private static readonly Rational s_relativeNoise = new(1, BigInteger.Pow(10, 15));

    public static BigInteger Round(Measure measure, Rational value)
    {
        Rational steps = measure.StepsOf(value);

        // A decoded third is printed as 0.3333333333333333, and must encode as the step that it came from.
        var nearestHalf = new Rational((steps * 2).Round(), 2);
        if (!measure.IsWhole && (steps - nearestHalf).Abs() <= s_relativeNoise * (steps.Abs() + (measure.Offset / measure.Scale).Abs()))
        {
            steps = nearestHalf;
        }

        return measure.StepRounding switch
        {
            Rounding.Up => steps.Ceiling(),
            Rounding.Down => steps.Floor(),
            _ => steps.Round(),
        };
    }
}
