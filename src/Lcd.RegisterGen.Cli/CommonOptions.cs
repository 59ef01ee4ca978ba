using System.CommandLine;

namespace Lcd.RegisterGen.Cli;

/// <summary>The options and arguments that several verbs have.</summary>
internal static class CommonOptions
{
    public static Option<string> Chip(bool required) => new("--chip")
    {
        Description = "A shipped chip: " + string.Join(", ", Input.MapFiles.ShippedNames) + ".",
        HelpName = "CHIP",
        Required = required,
    };

    /// <summary>A choice of formats, of which the first is the default.</summary>
    public static Option<string> Format(params string[] formats) =>
        new Option<string>("--format") { Description = "What to print.", DefaultValueFactory = _ => formats[0] }.AcceptOnlyFromAmong(formats);

    public static Option<string> Output(string name, string description)
    {
        var option = new Option<string>("--output", "-o") { Description = description, HelpName = name };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
            {
                result.AddError("The path after -o is empty.");
            }
        });
        return option;
    }

    public static Argument<string> Trace(bool required = true) => new("TRACE")
    {
        Description = "A trace file, or - for standard input.",
        Arity = required ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne,
    };
}
