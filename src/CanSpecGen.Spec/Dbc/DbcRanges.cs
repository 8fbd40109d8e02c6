using System.Numerics;
using CanSpecGen.Spec.Binding.Fields;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;

namespace CanSpecGen.Spec.Dbc;

/// <summary>Fits a signal's stated range to its bits.</summary>
internal static class DbcRanges
{
    /// <summary>The measure with as much of the range as can hold, or with none.</summary>
    public static Measure Fit(DbcSignal signal, Measure measure, Action<string> warn)
    {
        if (signal.Range is not (Rational min, Rational max))
        {
            return measure;
        }

        if (min > max)
        {
            warn($"The range of {signal.Name} runs backwards, and is left out.");
            return measure;
        }

        // Editors write the limits of the type as the range of a float, rounded outwards.
        Measure stated = measure with { Min = min, Max = max };
        return !signal.IsFloat ? FitToSteps(signal, stated, warn) ?? measure
            : NumberBinder.FitsFloat(stated, signal.Run.Width) && NumberBinder.IsUsableTerm(min) && NumberBinder.IsUsableTerm(max) ? stated
            : measure;
    }

    /// <summary>Drops a multiplexer's range that would keep one of its signals from being sent.</summary>
    public static void AdmitSelections(DbcMessage message, Action<DbcSignal, string> warn)
    {
        foreach (DbcSignal signal in message.Signals)
        {
            if (signal.Selector is { Range: (Rational min, Rational max), Scale.Sign: not 0 } selector && min <= max)
            {
                (BigInteger low, BigInteger high) = StepsIn(new Measure(selector.Scale, selector.Offset) with { Min = min, Max = max });
                if (signal.SelectedBy.All(values => (BigInteger)values.High < low || (BigInteger)values.Low > high))
                {
                    warn(selector, $"The range of {selector.Name} has no value that selects {signal.Name}, and is left out.");
                    selector.Range = null;
                }
            }
        }
    }

    public static (BigInteger Low, BigInteger High) StepsIn(Measure measure) =>
        measure.OnWire() is { Min: { } low, Max: { } high } ? (low.Ceiling(), high.Floor()) : default;

    private static Measure? FitToSteps(DbcSignal signal, Measure stated, Action<string> warn)
    {
        (Rational lowest, Rational highest) = (Rational.OfWhole(signal.Capacity.Min), Rational.OfWhole(signal.Capacity.Max));
        Measure wire = stated.OnWire();
        (Rational low, Rational high) = (wire.Min.GetValueOrDefault(), wire.Max.GetValueOrDefault());

        // An end is often a step, printed with too few digits.
        static Rational Slack(Rational steps) => Rational.Max(new Rational(1, 10), steps.Abs() / 1_000_000_000);
        (low, high) = (
            low - low.Floor() <= new Rational(1, 10) ? low.Floor() : low,
            high.Ceiling() - high <= new Rational(1, 10) ? high.Ceiling() : high
        );
        bool isTooWide = low <= lowest - 1 - Slack(low) || high >= highest + 1 + Slack(high);
        (low, high) = (low <= lowest - 1 ? lowest : low, high >= highest + 1 ? highest : high);
        (Rational first, Rational last) = (stated.ValueOf(low), stated.ValueOf(high));
        Measure fitted = stated with { Min = Rational.Min(first, last), Max = Rational.Max(first, last) };
        bool isEmpty = low.Ceiling() > high.Floor();
        if (isEmpty || isTooWide)
        {
            warn(
                isEmpty
                    ? $"{signal.Name} can hold no value of its range {stated.DescribeRange()}. The range is left out."
                    : $"{signal.Name} cannot hold all of its range {stated.DescribeRange()}. The range is cut to {fitted.DescribeRange()}."
            );
        }

        return isEmpty || (low == lowest && high == highest) || !NumberBinder.IsUsableTerm(first) || !NumberBinder.IsUsableTerm(last)
            ? null
            : fitted;
    }
}
