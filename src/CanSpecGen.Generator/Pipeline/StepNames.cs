namespace CanSpecGen.Generator.Pipeline;

/// <summary>The steps whose caching the tests watch.</summary>
internal static class StepNames
{
    public const string Parse = nameof(Parse);
    public const string Compile = nameof(Compile);
    public const string Plan = nameof(Plan);
    public const string Emit = nameof(Emit);
}
