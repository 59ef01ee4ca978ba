using System.CommandLine;
using Lcd.RegisterGen.Cli.Input;
using Lcd.RegisterGen.Emulation;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Decode;

internal static class DecodeCommand
{
    public static Command Create(Terminal terminal)
    {
        var chip = CommonOptions.Chip(required: false);
        var mapPath = new Option<string>("--map") { Description = "A map of your own.", HelpName = "MAP" };
        var trace = CommonOptions.Trace();
        var format = CommonOptions.Format("text", "json", "csharp");
        var command = new Command("decode", "Lists a trace field by field, or turns it into typed C#.") { chip, mapPath, trace, format };
        command.SetAction(call =>
        {
            var map = (call.GetValue(chip), call.GetValue(mapPath)) switch
            {
                ({ } name, null) => MapFiles.Shipped(name),
                (null, { } path) => MapFiles.Load(path)[0],
                _ => throw InputException.InCall("Give either --chip or --map."),
            };
            return map.HasBus
                ? Run(map, call.GetValue(mapPath), call.GetRequiredValue(trace), call.GetRequiredValue(format), terminal)
                : throw InputException.InCall($"The {map.Device} has no command bus, so it has no traces.");
        });
        return command;
    }

    private static int Run(ChipMap map, string? mapPath, string trace, string format, Terminal terminal)
    {
        if (format == "text")
        {
            return List(map, trace, terminal with { ShowsProgress = false }, new TextListing(map, terminal.Output));
        }

        // Half a JSON document or half a program is worse than none, so these wait on disk until the whole trace has been read.
        string draft = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        using var spool = new StreamWriter(
            new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose));
        IListing listing = format == "json"
            ? new JsonListing(map, spool)
            : new CSharpListing(map, ProjectNamespace.Of(map, mapPath), spool);
        int exit = List(map, trace, terminal, listing);
        spool.Flush();
        spool.BaseStream.Position = 0;
        var reader = new StreamReader(spool.BaseStream);
        var buffer = new char[1 << 16];
        while (reader.Read(buffer) is > 0 and var count)
        {
            terminal.Output.Write(buffer, 0, count);
        }

        return exit;
    }

    private static int List(ChipMap map, string trace, Terminal terminal, IListing listing)
    {
        var log = new FindingLog();
        TraceFile.Read(trace, terminal, text => StepReader.Read(map, text, step =>
        {
            log.Line = step.EndLine;
            foreach (var fault in step.Faults)
            {
                log.Report(Finding.From(fault).Kind, fault.Message, step.Times);
            }

            listing.Add(step);
        }));
        listing.Finish(log.Findings);
        return log.Findings.Count == 0 ? ExitCode.Clean : ExitCode.ErrorsFound;
    }
}
