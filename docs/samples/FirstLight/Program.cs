using System.Text;
using FirstLight;
using Lcd.RegisterGen;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6B0741;
using Lcd.RegisterGen.Chips.S6C0668;
using Lcd.RegisterGen.Chips.S6D0114;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Emulation;

if (args is not ([] or [[not '-', ..]]))
{
    Console.Error.WriteLine("Usage: FirstLight [FOLDER]\nDraws a test card on five emulated chips, and writes their pictures and traces.");
    return args is ["--help" or "-h"] ? 0 : 2;
}

string folder = Path.GetFullPath(args is [var given] ? given : "first-light");
int findings = 0;
try
{
    Directory.CreateDirectory(folder);
    Record("S1D15605", new S1D15605Emulator(), bus => new S1D15605Driver(bus, new() { Dithering = Dithering.Ordered }), TypedInit.S1D15605);
    Record("S6B0741", new S6B0741Emulator(), bus => new S6B0741Driver(bus));
    Record("S6D0144", new S6D0144Emulator(), bus => new S6D0144Driver(bus), TypedInit.S6D0144);
    Record("S6D0114", new S6D0114Emulator(), bus => new S6D0114Driver(bus));

    // This one is driven at its pins, so it has no trace. Two chips make 256 columns.
    var cascade = new S6C0668Emulator(new S6C0668Board { ChipCount = 2, GateLines = 160 });
    Show("S6C0668", cascade, new S6C0668Driver(cascade, new S6C0668Panel { Width = cascade.Width, Height = 160 }), tune: () => { });
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"{folder} cannot be written to: {error.Message}");
    return 2;
}

return findings == 0 ? 0 : 1;

// The recorder stands between the driver and the emulator, as it could between a driver and a real bus.
void Record(string name, BusEmulator chip, Func<IBus, DisplayDriver> newDriver, Action<IBus>? tune = null)
{
    var trace = new StringBuilder();
    var bus = new TraceRecorder(new StringWriter(trace), chip.WordBits, chip);
    bus.Reset();   // as a board does at power-up
    Show(name, chip, newDriver(bus), () => tune?.Invoke(bus));

    string path = Path.Combine(folder, name + ".trace");
    File.WriteAllText(path + ".part", trace.ToString());
    File.Move(path + ".part", path, overwrite: true);
    Console.WriteLine($"Wrote {path}");
}

void Show(string name, ChipEmulator chip, DisplayDriver display, Action tune)
{
    display.PowerOn();
    tune();
    display.Draw(new BitmapView(TestCard.Draw(name, display.Width, display.Height), display.Width, display.Height));

    string path = Path.Combine(folder, name + ".png");
    chip.Render().SavePng(path);
    Console.WriteLine($"Wrote {path}");
    foreach (var finding in chip.Findings)
    {
        Console.Error.WriteLine($"{name}: {finding}");
        findings++;
    }
}
