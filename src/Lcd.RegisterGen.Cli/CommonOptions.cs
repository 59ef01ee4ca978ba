using System.CommandLine;
using System.CommandLine.Parsing;

namespace Lcd.RegisterGen.Cli;

/// <summary>The options and arguments that several verbs have.</summary>
internal static class CommonOptions
{
    private static readonly string[] PictureExtensions = [".png", ".svg", ".jpg", ".jpeg", ".bmp", ".gif", ".webp", ".pdf"];

    public static Option<string> Chip(bool required) => new("--chip")
    {
        Description = $"A shipped chip ({string.Join(", ", Input.MapFiles.ShippedNames)}), or a member of its family such as S1D15607.",
        HelpName = "CHIP",
        Required = required,
    };

    /// <summary>A choice of formats in any letter case, of which the first is the default.</summary>
    public static Option<string> Format(params string[] formats) => new("--format")
    {
        Description = "The form of the output.",
        HelpName = string.Join('|', formats),
        DefaultValueFactory = _ => formats[0],
        CustomParser = result =>
        {
            string typed = result.Tokens[0].Value;
            string? format = Array.Find(formats, known => known.Equals(typed, StringComparison.OrdinalIgnoreCase));
            if (format is null)
            {
                result.AddError($"--format takes {string.Join(", ", formats[..^1])} or {formats[^1]}, not '{typed}'.");
            }

            return format;
        },
    };

    /// <summary>A path to write to. If <paramref name="name"/> has an extension, that is the one format that can be written.</summary>
    public static Option<string> Output(string name, string description)
    {
        var option = new Option<string>("--output", "-o") { Description = description, HelpName = name };
        option.Validators.Add(result => Refuse(result, path =>
            string.IsNullOrWhiteSpace(path) ? "The path after -o is empty."
            : path == "-" ? "-o takes a path, and cannot write to standard output."
            : Path.GetExtension(name) is { Length: > 0 } own && HasOtherFormat(path, own) ? $"-o writes {own} files, not '{path}'."
            : null));
        return option;
    }

    public static Argument<string> Trace(bool required = true) => Paths(new Argument<string>("TRACE")
    {
        Description = "A trace file, or - for standard input.",
        Arity = required ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne,
    });

    /// <summary>Keeps an argument from taking a misspelled option for a path.</summary>
    public static Argument<T> Paths<T>(Argument<T> argument)
    {
        argument.Validators.Add(result => Refuse(result, path =>
            path is ['-', _, ..] && !File.Exists(path) ? $"There is no option '{path}'." : null));
        return argument;
    }

    private static bool HasOtherFormat(string path, string own) =>
        PictureExtensions.Any(other => other != own && path.EndsWith(other, StringComparison.OrdinalIgnoreCase));

    private static void Refuse(SymbolResult result, Func<string, string?> problemOf)
    {
        if (result.Tokens.Select(token => problemOf(token.Value)).FirstOrDefault(problem => problem is not null) is { } first)
        {
            result.AddError(first);
        }
    }
}
