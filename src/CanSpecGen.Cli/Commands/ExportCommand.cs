using System.CommandLine;
using CanSpecGen.Cli.Export.Markdown;
using CanSpecGen.Cli.Input;
using CanSpecGen.Spec;
using CanSpecGen.Spec.Sources;

namespace CanSpecGen.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal) => new("export", "Prints a spec in another format.") { Markdown(terminal) };

    private static Command Markdown(Terminal terminal)
    {
        var spec = new Argument<string>("SPEC") { Description = SpecLoader.Help };
        var command = new Command("markdown", "Prints an interface document, with bit diagrams and state diagrams.") { spec };
        command.SetAction(parsed =>
        {
            SpecSet files = SpecLoader.Collect(parsed.GetRequiredValue(spec));
            CompiledSpec compiled = SpecCompiler.Compile(files);
            if (compiled.Model is null)
            {
                throw new ToolException([.. SpecLoader.AllDiagnostics(compiled).Distinct().Select(fault => fault.ToString())]);
            }

            InterfaceDocument.Write(compiled.Model, AssumptionList.Gather(files, compiled), terminal.Output);
            return ExitStatus.Fine;
        });
        return command;
    }
}
