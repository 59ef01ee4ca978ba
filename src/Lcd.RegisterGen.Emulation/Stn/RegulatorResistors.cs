namespace Lcd.RegisterGen.Emulation;

/// <summary>A divider that gives an STN chip's regulator a gain of 1 + Rb/Ra.</summary>
/// <param name="Ra">Ohms from the VR pin to the rail: VDD on the S1D15605, VSS on the S6B0741.</param>
/// <param name="Rb">Ohms from the VR pin to the regulator's output.</param>
public readonly record struct RegulatorResistors(double Ra, double Rb);
