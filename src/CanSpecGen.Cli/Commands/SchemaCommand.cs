using System.CommandLine;

namespace CanSpecGen.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("schema", "Prints the JSON Schema of the spec language, for completion in YAML editors.");
        command.SetAction(_ =>
        {
            using var reader = new StreamReader(typeof(SchemaCommand).Assembly.GetManifestResourceStream("canspec.schema.json")!);
            terminal.Output.Write(reader.ReadToEnd());
        });
        return command;
    }
}
