using System.Globalization;

namespace CanSpecGen.Spec.Support;

/// <summary>Runs a stage in the invariant culture, so that no interpolated number can depend on the user's settings.</summary>
public sealed class InvariantCultureScope : IDisposable
{
    private readonly CultureInfo _previous = CultureInfo.CurrentCulture;

    public InvariantCultureScope() => CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

    public void Dispose() => CultureInfo.CurrentCulture = _previous;
}
