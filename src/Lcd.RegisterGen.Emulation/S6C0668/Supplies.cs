using Lcd.RegisterGen.Chips.S6C0668;
using static System.FormattableString;

namespace Lcd.RegisterGen.Emulation.S6C0668;

/// <summary>Which of the board's supplies are on, whether they came and went in order, and whether their levels are legal.</summary>
internal sealed class Supplies(S6C0668Board board, FindingLog log)
{
    private const string Order = "Power goes on as VDD1, control signals, VDD2, VGMA1 to VGMA10, and off in reverse (Table 3, cautions).";

    private static readonly Supply[] All = Enum.GetValues<Supply>();

    private readonly HashSet<Supply> _on = [];

    public bool AreAllOn => _on.Count == All.Length;

    public IEnumerable<string> BlankCauses => All.Where(supply => !IsOn(supply)).Select(supply => $"{NameOf(supply)} is off");

    public bool IsOn(Supply supply) => _on.Contains(supply);

    public void TurnAllOn() => Array.ForEach(All, supply => Switch(supply, true));

    public void Switch(Supply supply, bool enabled)
    {
        foreach (Supply other in All.Where(other => enabled ? other < supply && !IsOn(other) : other > supply && IsOn(other)))
        {
            ReportOrder($"{NameOf(supply)} went {(enabled ? "on" : "off")} before {NameOf(other)}");
        }

        if (enabled)
        {
            _on.Add(supply);
            CheckLevel(supply);
        }
        else
        {
            _on.Remove(supply);
        }
    }

    public void ReportOrder(string what) => log.Report(FindingKind.BadSequence, $"{what}. {Order}");

    private static string NameOf(Supply supply) => supply switch
    {
        Supply.Logic => "VDD1",
        Supply.Driver => "VDD2",
        _ => "VGMA",
    };

    private void CheckLevel(Supply supply)
    {
        if (supply == Supply.Gamma)
        {
            foreach (Finding finding in S6C0668Gamma.Check(board.GammaVolts, board.DriverVolts))
            {
                log.Report(finding.Kind, finding.Message);
            }

            return;
        }

        var (volts, low, high) = supply == Supply.Logic
            ? (board.SupplyVolts, S6C0668Chip.MinLogicSupply, S6C0668Chip.MaxLogicSupply)
            : (board.DriverVolts, S6C0668Chip.MinDriverSupply, S6C0668Chip.MaxDriverSupply);
        if (volts < low || volts > high)
        {
            log.Report(FindingKind.Voltage, Invariant($"{NameOf(supply)} is {volts} V. Keep it between {low} V and {high} V (Table 4)."));
        }
    }
}
