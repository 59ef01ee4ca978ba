using System.Text;
using System.Text.Json;

namespace Lcd.RegisterGen.Cli.Tests;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record Lcdreg(int Exit, string Output, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public static Lcdreg Run(params string[] args) => WithInput("", args);

    public static Lcdreg WithInput(string input, params string[] args)
    {
        StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int exit = Tool.Run(args, new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return new Lcdreg(exit, output.ToString(), error.ToString());
    }
}
