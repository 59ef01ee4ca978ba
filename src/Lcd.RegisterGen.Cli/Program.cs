using System.Text;
using Lcd.RegisterGen.Cli;

// Standard output is buffered, because a listing can run to millions of lines.
var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16) { AutoFlush = !Console.IsOutputRedirected };
if (!Console.IsOutputRedirected)
{
    Console.OutputEncoding = output.Encoding;
}

return Tool.Run(args, new Terminal(Console.OpenStandardInput(), output, Console.Error, ShowsProgress: !Console.IsErrorRedirected));
