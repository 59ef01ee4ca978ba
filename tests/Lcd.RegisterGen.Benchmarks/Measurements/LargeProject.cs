using System.Text.Json;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>A class library of 50,000 lines with the SDK's default settings. One line in ten builds a register or a command.</summary>
internal static class LargeProject
{
    private const int Files = 1000;

    /// <summary>Writes the project, and returns the compiler and the arguments that a build would give it.</summary>
    public static (string Compiler, string[] Arguments) Write(TempFolder folder)
    {
        folder.Write("Large.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{Dotnet.Assembly("Lcd.RegisterGen")};{Dotnet.Assembly("Lcd.RegisterGen.Chips")}" />
              </ItemGroup>
            </Project>
            """);
        for (int i = 0; i < Files; i++)
        {
            folder.Write($"Screen{i}.cs", Source(i));
        }

        var build = Dotnet.Run(
            folder.Root, "msbuild", "-restore", "-nodeReuse:false", "-t:Compile", "-p:ProvideCommandLineArgs=true",
            "-p:SkipCompilerExecution=true", "-getItem:CscCommandLineArgs", "-getProperty:RoslynTargetsPath");
        using var json = JsonDocument.Parse(build.Succeeded().Output);
        string roslyn = json.RootElement.GetProperty("Properties").GetProperty("RoslynTargetsPath").GetString();
        var items = json.RootElement.GetProperty("Items").GetProperty("CscCommandLineArgs").EnumerateArray();
        return (Path.Combine(roslyn, "bincore", "csc.dll"), [.. items.Select(item => item.GetProperty("Identity").GetString())]);
    }

    // Fifty lines.
    private static string Source(int n) => $$"""
        using Lcd.RegisterGen.Chips.S1D15605;
        using Lcd.RegisterGen.Chips.S6D0144;

        namespace Large;

        public sealed class Screen{{n}}(S6D0144Device color, S1D15605Device mono)
        {
            private readonly Dictionary<string, int> _counts = new();
            private readonly List<string> _lines = [];

            public void Start(bool tall)
            {
                color.Write(new BlankPeriod { FrontPorch = {{2 + (n % 7)}}, BackPorch = {{2 + (n / 7 % 7)}} });
                color.Write(new DriverOutput { Lines = tall ? 160 : 128, MirrorSources = true });
                color.WriteRaw(0x21, 0x{{n % 160:X2}}{{n % 128:X2}});
                mono.SetContrast({{n % 64}});
            }

            public void Add(string text)
            {
                foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                {
                    _counts[word] = _counts.GetValueOrDefault(word) + 1;
                }

                _lines.Add($"{_lines.Count + {{n}}}: {text.Trim()}");
            }

            public IEnumerable<string> Commonest(int count) =>
                _counts.Where(pair => pair.Value > 1).OrderBy(pair => -pair.Value).Take(count).Select(pair => pair.Key);

            public int Show(int first)
            {
                int widest = 0;
                for (int page = 0; page < Math.Min(8, _lines.Count - first); page++)
                {
                    byte[] bytes = System.Text.Encoding.ASCII.GetBytes(_lines[first + page]);
                    if (bytes.Length > widest)
                    {
                        widest = bytes.Length;
                    }

                    mono.SetPage(page).WriteData(bytes);
                }

                return widest;
            }

            public override string ToString() => string.Join(Environment.NewLine, _lines);
        }
        """;
}
