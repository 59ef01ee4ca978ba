using System.Text;
using Lcd.RegisterGen.Cli;
using Microsoft.Win32.SafeHandles;

// Standard output is buffered, because a listing can run to millions of lines.
var output = new StreamWriter(OpenOutput(), new UTF8Encoding(false), 1 << 16) { AutoFlush = !Console.IsOutputRedirected };
if (!Console.IsOutputRedirected)
{
    Console.OutputEncoding = output.Encoding;
}

return Tool.Run(args, new Terminal(Console.OpenStandardInput(), output, Console.Error, ShowsProgress: !Console.IsErrorRedirected));

// The console's own stream hides a closed pipe, so `lcdreg decode | head` would go on to the end of the trace.
static Stream OpenOutput() =>
    !OperatingSystem.IsWindows() && Console.IsOutputRedirected
    && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe
        ? pipe
        : Console.OpenStandardOutput();
