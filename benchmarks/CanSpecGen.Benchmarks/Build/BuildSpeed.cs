using CanSpecGen.Benchmarks.Compiling;

namespace CanSpecGen.Benchmarks.Build;

/// <summary>What the generator and the analyzers cost a build. The compiler stays loaded between rounds, as its server does.</summary>
internal static class BuildSpeed
{
    private const int YamlMessages = 500;

    public static async Task Run(string[] arguments)
    {
        if (arguments is not [string path, ..] || !File.Exists(path))
        {
            Console.Error.WriteLine("Name a DBC file, such as opendbc's ford_lincoln_base_pt.dbc.");
            Environment.Exit(2);
            return;
        }

        string text = await File.ReadAllTextAsync(path);
        var dbc = new SpecText(Path.GetFullPath(path), text);
        Console.WriteLine("Seconds in the fastest round, with processor seconds in brackets.");
        Console.WriteLine("| Job | Measured | Baseline | Ratio |");
        Console.WriteLine("| --- | --- | --- | --- |");
        GenerationCost.CompareWithCompiling(dbc);
        GenerationCost.CompareSizes("Generating ten times the DBC file", dbc, new SpecText(dbc.Path, LargerDbc.Of(text, 10)));
        GenerationCost.CompareSizes($"Generating ten times {YamlMessages} messages of YAML", Yaml(YamlMessages), Yaml(10 * YamlMessages));

        Project galley = await Project.Load("src/Galley.Nodes");
        AnalyzerCost.Compare("Galley.Nodes", galley, rounds: 6);
        AnalyzerCost.Compare("the DBC file", galley with { Sources = [], Specs = [dbc] }, rounds: 2);
    }

    private static SpecText Yaml(int messages) => SyntheticSpec.Of(SyntheticSpec.Identifiers(messages, isExtended: true));
}
