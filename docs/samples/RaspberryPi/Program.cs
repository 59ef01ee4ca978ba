using System.Device.Gpio;
using Lcd.RegisterGen.Emulation;

return args switch
{
    [] => OnHardware(),
    ["--emulate", { Length: > 0 } path] => Emulated(path),
    ["--help" or "-h"] => Usage(Console.Out, 0),
    _ => Usage(Console.Error, 2),
};

static int Usage(TextWriter writer, int exitCode)
{
    writer.WriteLine("Usage: RaspberryPi [--emulate PICTURE.png]");
    writer.WriteLine("Draws on an S6D0144 that is on SPI0 and CE0, with its reset on GPIO 25, or on an emulated one.");
    return exitCode;
}

static int OnHardware()
{
    // SpiDevice opens its file only on the first transfer, by which time the reset pin would have been pulsed.
    string port = $"/dev/spidev{Demo.Settings.BusId}.{Demo.Settings.ChipSelectLine}";
    if (!File.Exists(port))
    {
        return NoHardware($"There is no SPI port at {port}.");
    }

    try
    {
        Demo.RunOnHardware();
        return 0;
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException or TypeLoadException)
    {
        return NoHardware($"The SPI port or the GPIO pins cannot be used: {error.Message}");
    }
}

static int NoHardware(string reason)
{
    Console.Error.WriteLine(reason);
    Console.Error.WriteLine("On a Raspberry Pi, turn SPI on with raspi-config, and run as a member of the spi and gpio groups.");
    Console.Error.WriteLine("Anywhere else, run with --emulate PICTURE.png.");
    return 1;
}

static int Emulated(string path)
{
    // snippet: raspberry-pi-emulated
    var chip = new S6D0144Emulator(new S6D0144Board { Interface = S6DInterface.Spi });
    var pins = new EmulatedGpioDriver(TimeProvider.System);
    using var spi = pins.ConnectSpi(chip, Demo.Settings, Demo.Wiring);
    using var gpio = new GpioController(pins);

    Picture? picture = null;
    Demo.Run(spi, gpio, whileShowing: () => picture = chip.Render());
    var findings = chip.Findings.Where(finding => finding.Kind != FindingKind.BlankDisplay).ToList();   // it is off by now
    // end-snippet

    findings.ForEach(Console.Error.WriteLine);
    try
    {
        picture!.SavePng(path);
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine($"{path} cannot be written: {error.Message}");
        return 2;
    }

    Console.WriteLine($"Wrote {Path.GetFullPath(path)}");
    return findings.Count == 0 ? 0 : 1;
}
