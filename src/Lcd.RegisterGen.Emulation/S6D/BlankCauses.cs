namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>Puts into words each register setting that keeps the picture off the glass.</summary>
internal static class BlankCauses
{
    public static IEnumerable<string> Of(ChipModel model, ScanClock clock)
    {
        var drive = model.Drive;
        var cite = model.Facts.Cite;
        if (drive.DeepStandby)
        {
            return [$"the chip is in deep standby (DSTB = 1, {cite.PowerSave}), so reset it and set it up again"];
        }

        (bool Holds, string Cause)[] causes =
        [
            (drive.Standby, $"the chip is in standby (STB = 1, {cite.PowerSave}), so write StartOscillator and clear PowerControl.Standby"),
            (drive.Sleep, $"the chip is asleep (SLP = 1, {cite.PowerSave}), so clear PowerControl.Sleep"),
            (!drive.StepUpOn, $"the step-up circuits are stopped (AP = 0, {cite.PowerControl}), so set PowerControl.SupplyCurrent"),
            (!drive.SourceAmplifiersOn,
                $"the source amplifiers are stopped (SAP = 0, {cite.PowerControl}), so set PowerControl.SourceCurrent"),
            (!drive.PowerOn, $"the last stage of the supplies is off (PON = 0, {cite.PowerFlow}), so set Regulators.PowerOn"),
            (drive.Sources != SourceDrive.Picture,
                $"the display is off (D is not 11, {cite.DisplayControl}), so set DisplayControl.Output to Picture"),
            (!drive.GatesOn, $"the gates are not released (GON = 0, {cite.DisplayControl}), so set DisplayControl.GatesOn"),
            (!drive.ScanGates, $"the gates are not scanned (DTE = 0, {cite.DisplayControl}), so set DisplayControl.ScanGates"),
            (!clock.HasTiming,
                $"the scan waits for a VSYNC that never came (DM is not 00, {cite.DisplayInterface}), "
                + "so supply it or set DisplayInterface.Clock to Internal"),
            (!Scanner.ShowsAnyRow(model.Facts.Rows, model.Scan),
                $"no driven line lies inside a screen ({cite.Screens}), so check DriverOutput.Lines, GateScan and FirstScreen"),
        ];
        return causes.Where(cause => cause.Holds).Select(cause => cause.Cause).Concat(model.MissingSupplies());
    }
}
