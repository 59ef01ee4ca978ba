using System.CommandLine;
using Lcd.RegisterGen.Cli.Input;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Check;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var maps = CommonOptions.Paths(new Argument<string[]>("MAP")
        {
            Description = "*.regmap.json files, or - for standard input.",
            Arity = ArgumentArity.OneOrMore,
        });
        var command = new Command("check", "Reports every error in some maps, as the compiler would.") { maps };
        command.SetAction(call => call.GetRequiredValue(maps).Distinct().Max(path => Check(path, terminal)));
        return command;
    }

    private static int Check(string path, Terminal terminal)
    {
        MapResult result;
        try
        {
            result = MapFiles.Read(InputFile.Open(path, terminal));
        }
        catch (InputException error)
        {
            terminal.Error.WriteLine(error.Message);
            return ExitCode.Unreadable;
        }

        if (result.Map is { } map)
        {
            string counts = string.Concat(map.Entries.CountBy(e => e.Kind).Where(c => c.Key != EntryKind.Status)
                .Select(c => $", {c.Value} {c.Key.ToString().ToLowerInvariant()}{(c.Value == 1 ? "" : "s")}"));
            terminal.Output.WriteLine($"{InputFile.NameOf(path)}: {map.Device}{counts}: ok");
            return ExitCode.Clean;
        }

        foreach (var error in result.Errors)
        {
            terminal.Error.WriteLine(error.Describe(InputFile.NameOf(path)));
        }

        bool stopped = result.Errors.Any(e => e.Kind is MapErrorKind.Syntax or MapErrorKind.Limit or MapErrorKind.NewerFormat);
        return stopped ? ExitCode.Unreadable : ExitCode.ErrorsFound;
    }
}
