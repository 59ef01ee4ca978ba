using System.CommandLine;
using Lcd.RegisterGen.Cli.Check;
using Lcd.RegisterGen.Cli.Decode;
using Lcd.RegisterGen.Cli.Docs;
using Lcd.RegisterGen.Cli.Emulation;

namespace Lcd.RegisterGen.Cli;

internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Checks register maps, documents them, and decodes and emulates display bus traffic.")
        {
            CheckCommand.Create(terminal),
            DocsCommand.Create(terminal),
            DecodeCommand.Create(terminal),
            RunCommand.Create(terminal),
            GammaCommand.Create(terminal),
        };
        var call = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (call.Errors.Count > 0)
            {
                string verb = call.CommandResult.Command == root ? "" : call.CommandResult.Command.Name + " ";
                throw InputException.InCall($"{string.Join(" ", call.Errors.Select(e => e.Message).Distinct())}\nRun 'lcdreg {verb}--help' for usage.");
            }

            try
            {
                return call.Invoke(new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                });
            }
            finally
            {
                terminal.Output.Flush();
            }
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine(error is InputException ? error.Message : "lcdreg: " + error.Message);
            return ExitCode.Unreadable;
        }
    }
}
