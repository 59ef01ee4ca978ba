namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>A member that is only a name, the inside of its XML summary, and one piece of code.</summary>
internal sealed record MemberView(string Name, string Doc, string Value);
