using System.CommandLine;
using System.Text;
using Lcd.RegisterGen.Cli.Input;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Docs;

internal static class DocsCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("MAP") { Description = "*.regmap.json files.", Arity = ArgumentArity.ZeroOrMore };
        var chip = CommonOptions.Chip(required: false);
        var format = CommonOptions.Format("markdown", "html");
        format.Description = "What to write: DEVICE.md or DEVICE.html for each map.";
        var folder = CommonOptions.Output("FOLDER", "Where the files go.");
        folder.Required = true;
        var check = new Option<bool>("--check") { Description = "Write nothing, and exit with 1 if a file is missing or out of date." };
        var command = new Command("docs", "Writes the reference tables of some maps.") { paths, chip, format, folder, check };
        command.SetAction(call =>
        {
            var maps = (call.GetValue(paths) ?? [], call.GetValue(chip)) switch
            {
                ([], { } name) => [MapFiles.Shipped(name)],
                ([_, ..] given, null) => Load(given),
                _ => throw InputException.InCall("Give either maps or --chip."),
            };

            // Every page is rendered before the first is written.
            bool isHtml = call.GetRequiredValue(format) == "html";
            var pages = maps.ConvertAll(map => new Page(
                Path.Combine(call.GetRequiredValue(folder), map.Device + (isHtml ? ".html" : ".md")),
                isHtml ? Reference.Html(map) : Reference.Markdown(map)));
            return call.GetValue(check) ? Check(pages, terminal) : Write(pages, terminal);
        });
        return command;
    }

    private static List<ChipMap> Load(string[] given)
    {
        string[] paths = [.. given.DistinctBy(path => path.Length == 0 ? path : Path.GetFullPath(path))];
        var maps = MapFiles.Load(paths);

        // Names that differ only in case are one file on Windows and macOS.
        var firstPaths = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (path, map) in paths.Zip(maps))
        {
            if (!firstPaths.TryAdd(map.Device, path))
            {
                var place = MapFiles.Read(InputFile.Open(path)).DevicePlace;
                throw new InputException(
                    $"{path}({place.Line},{place.Column}): {firstPaths[map.Device]} also describes the {map.Device}, and the two "
                    + "would share one file. Rename a device, or write them to different folders.");
            }
        }

        return maps;
    }

    private static int Check(List<Page> pages, Terminal terminal)
    {
        var stale = pages.FindAll(page => !page.IsCurrent());
        foreach (var page in stale)
        {
            string state = File.Exists(page.Path) ? "out of date" : "missing";
            terminal.Error.WriteLine($"{page.Path}(1,1): error: The file is {state}. Run lcdreg docs without --check to write it.");
        }

        pages.Except(stale).ToList().ForEach(page => terminal.Output.WriteLine($"{page.Path}: up to date"));
        return stale.Count == 0 ? ExitCode.Clean : ExitCode.ErrorsFound;
    }

    private static int Write(List<Page> pages, Terminal terminal)
    {
        if (pages.Find(page => Directory.Exists(page.Path)) is { } blocked)
        {
            throw new InputException($"{blocked.Path}(1,1): The file cannot be written. It is a folder.");
        }

        foreach (var page in pages)
        {
            bool isCurrent = page.IsCurrent();
            if (!isCurrent)
            {
                OutputFile.Write(page.Path, Encoding.UTF8.GetBytes(page.Text));
            }

            terminal.Output.WriteLine($"{page.Path}: {(isCurrent ? "up to date" : "written")}");
        }

        return ExitCode.Clean;
    }

    private sealed record Page(string Path, string Text)
    {
        /// <summary>Whether the file holds this text, with either kind of line end: Git may check it out with CRLF.</summary>
        public bool IsCurrent() =>
            new FileInfo(Path) is { Exists: true, Length: > 0 } && File.ReadAllText(Path).Replace("\r\n", "\n") == Text;
    }
}
