using System.CommandLine;
using System.Globalization;
using System.Text;
using Lcd.RegisterGen.Cli.Input;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Cli.Emulation;

internal static class GammaCommand
{
    // Far above any driver's supply, and below a list that was typed in millivolts.
    private const double MostVolts = 100;

    public static Command Create(Terminal terminal)
    {
        var chip = CommonOptions.Chip(required: true);
        var trace = CommonOptions.Trace(required: false);
        var vgma = new Option<string>("--vgma")
        {
            Description = "The S6C0668's ten reference voltages, highest first.",
            HelpName = "V1,...,V10",
        };
        var format = CommonOptions.Format("text", "json");
        var output = CommonOptions.Output("PLOT.svg", "Where to write a plot of both polarities.");
        var board = new BoardOption();
        var command = new Command("gamma", "Works out the voltage of each gray level.") { chip, trace, vgma, format, output, board };
        command.SetAction(call =>
        {
            string name = call.GetRequiredValue(chip).ToUpperInvariant();
            var model = name == EmulatorCatalog.SourceDriver ? null : EmulatorCatalog.Find(name);
            string[] settings = call.GetValue(board) ?? [];
            if (settings is ["help"])
            {
                terminal.Output.WriteLine(BoardOption.Describe(model?.NewBoard() ?? new SourceDriverBoard()));
                return ExitCode.Clean;
            }

            string? path = call.GetValue(trace);
            InputFile.RequireApart(path, call.GetValue(output));
            var (curve, findings) = (model, path, call.GetValue(vgma)) switch
            {
                (not null, not null, null) => FromTrace(model, settings, path, terminal),
                (null, null, { } volts) => FromReferences([.. volts.Split(',').Select(ParseVolts)], settings),
                _ => throw InputException.InCall("Give either a trace (S6D0144, S6D0114) or --vgma (S6C0668)."),
            };
            if (call.GetValue(output) is { } plot)
            {
                OutputFile.Write(plot, Encoding.UTF8.GetBytes(GammaPlot.Draw(name, curve)));
            }

            Print(curve, call.GetValue(format) == "json", terminal.Output);
            FindingsReport.Print(findings, path, terminal.Error);
            return FindingsReport.ExitCodeOf(findings);
        });
        return command;
    }

    private static (GammaCurve, IReadOnlyList<Finding>) FromTrace(EmulatedChip model, string[] board, string path, Terminal terminal)
    {
        var emulator = model.Start(board) as S6DEmulator ?? throw InputException.InCall($"The {model.Name} has no gamma circuit.");
        TraceFile.Read(path, terminal, emulator.Play);

        // A trace that only sets the gamma registers is a fair question, and need not show a picture. But if there is no
        // voltage at all, that finding says which supply is off.
        var curve = emulator.Gamma;
        bool isDead = curve.Positive.Concat(curve.Negative).All(volts => volts == 0);
        return (curve, [.. emulator.Findings.Where(f => isDead || f.Kind != FindingKind.BlankDisplay)]);
    }

    private static (GammaCurve, IReadOnlyList<Finding>) FromReferences(double[] volts, string[] settings)
    {
        var board = new SourceDriverBoard();
        BoardOption.Apply(board, settings);
        return InputException.InCall(() => (S6C0668Gamma.Curve(volts), S6C0668Gamma.Check(volts, board.DriverVolts)));
    }

    private static double ParseVolts(string text) =>
        double.TryParse(text.Trim().TrimEnd('V', 'v'), NumberStyles.Float, CultureInfo.InvariantCulture, out double volts)
        && Math.Abs(volts) <= MostVolts
            ? volts
            : throw InputException.InCall($"--vgma takes volts, at most {MostVolts} each, such as 6.76,5.7. '{text}' is not one.");

    private static void Print(GammaCurve curve, bool asJson, TextWriter output)
    {
        if (asJson)
        {
            static IEnumerable<double> Round(IReadOnlyList<double> volts) => volts.Select(v => Math.Round(v, 6));
            output.WriteLine(JsonOutput.Line(new { Positive = Round(curve.Positive), Negative = Round(curve.Negative) }));
            return;
        }

        output.WriteLine("level  positive  negative");
        for (int level = 0; level < curve.Positive.Count; level++)
        {
            output.WriteLine($"V{level,-4} {curve.Positive[level],7:F3} V {curve.Negative[level],7:F3} V");
        }
    }

    /// <summary>The one board fact that the references are checked against. Without it, they must suit some legal supply.</summary>
    private sealed class SourceDriverBoard
    {
        public double? DriverVolts { get; init; }
    }
}
