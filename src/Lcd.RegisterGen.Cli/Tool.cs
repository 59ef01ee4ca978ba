using System.CommandLine;
using Lcd.RegisterGen.Cli.Check;
using Lcd.RegisterGen.Cli.Decode;
using Lcd.RegisterGen.Cli.Docs;
using Lcd.RegisterGen.Cli.Emulation;

namespace Lcd.RegisterGen.Cli;

internal static class Tool
{
    // EPIPE, which is what an IOException carries on Linux and macOS.
    private const int BrokenPipe = 32;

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
        var call = root.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (call.Errors.Count > 0)
            {
                string verb = call.CommandResult.Command == root ? "" : call.CommandResult.Command.Name + " ";
                string errors = string.Join(" ", call.Errors.Select(e => e.Message).Distinct());
                throw InputException.InCall($"{errors}\nRun 'lcdreg {verb}--help' for usage.");
            }

            try
            {
                int exit = call.Invoke(new InvocationConfiguration
                {
                    Output = args is [] ? terminal.Error : terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                });
                return args is [] ? ExitCode.Unreadable : exit;
            }
            finally
            {
                terminal.Output.Flush();
            }
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            return ExitCode.Unreadable;
        }
        catch (Exception error)
        {
            terminal.Error.WriteLine(error switch
            {
                InputException => error.Message,
                IOException or UnauthorizedAccessException => "lcdreg: " + error.Message,
                _ => $"lcdreg: This is a fault in the tool; please report it. {error.GetType().Name}: {error.Message}",
            });
            return ExitCode.Unreadable;
        }
    }
}
