using System.Globalization;
using System.Numerics;

namespace CanSpecGen.Spec.Support;

/// <summary>Shares of a whole, written as <c>50%</c> or <c>13.625 %</c>.</summary>
public static class Percentage
{
    private const int Thousandths = 1000;

    public static Rational? Parse(string text) =>
        text is [.., '%'] && NumberText.TryParse(text.Substring(0, text.Length - 1), out Rational percent)
            ? percent / 100
            : (Rational?)null;

    /// <summary>With three decimals. It rounds up, so that a load never reads lower than it is, nor as equal to a limit that it passes.</summary>
    public static string Format(Rational share)
    {
        BigInteger whole = BigInteger.DivRem((share * 100 * Thousandths).Ceiling(), Thousandths, out BigInteger decimals);
        return string.Format(CultureInfo.InvariantCulture, "{0}.{1:D3} %", whole, decimals);
    }

    /// <summary>With all its digits and no more, as a limit is written.</summary>
    public static string FormatExactly(Rational share) => $"{share * 100} %";
}
