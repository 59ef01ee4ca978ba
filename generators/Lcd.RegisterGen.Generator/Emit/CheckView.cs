namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>A fault, and the condition under which a value has it.</summary>
internal sealed record CheckView(string Fails, string Fault);
