using System.CommandLine;
using Lcd.RegisterGen.Cli.Input;

namespace Lcd.RegisterGen.Cli.Emulation;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var chip = CommonOptions.Chip(required: true);
        var trace = CommonOptions.Trace(required: false);
        var format = CommonOptions.Format("text", "json");
        var output = CommonOptions.Output("PICTURE.png", "Where to write what the glass shows at the end.");
        var board = new BoardOption();
        var mounting = new MountingOptions();
        var command = new Command("run", "Plays a trace on an emulated chip, and reports what is wrong with it.")
        {
            chip, trace, format, output, board,
        };
        mounting.All.ToList().ForEach(command.Add);
        command.SetAction(call =>
        {
            var model = EmulatorCatalog.Find(call.GetRequiredValue(chip));
            if (call.GetValue(board) is ["help"])
            {
                terminal.Output.WriteLine(BoardOption.Describe(model.NewBoard()));
                return ExitCode.Clean;
            }

            string path = call.GetValue(trace) ?? throw InputException.InCall("Give a trace file, or - for standard input.");
            var emulator = model.Start(call.GetValue(board) ?? []);

            // A mistake in the call should not have to wait for a long trace.
            InputFile.RequireApart(path, call.GetValue(output));
            mounting.Apply(call, emulator.Render());

            TraceFile.Read(path, terminal, emulator.Play);
            if (call.GetValue(output) is { } picture)
            {
                OutputFile.Write(picture, mounting.Apply(call, emulator.Render()).ToPng());
            }

            var findings = emulator.Findings;
            double milliseconds = emulator.Now.TotalMilliseconds;
            if (call.GetValue(format) == "json")
            {
                var report = new { Chip = model.Name, Milliseconds = milliseconds, Findings = FindingsReport.AsJson(findings) };
                terminal.Output.WriteLine(JsonOutput.Document(report));
            }
            else
            {
                FindingsReport.Print(findings, path, terminal.Output);
                string written = call.GetValue(output) is { } file ? $" Wrote {file}." : "";
                terminal.Output.WriteLine(
                    $"{model.Name}: {FindingsReport.Summary(findings)} in {milliseconds:0.###} ms of virtual time.{written}");
            }

            return FindingsReport.ExitCodeOf(findings);
        });
        return command;
    }
}
