namespace Lcd.RegisterGen.Chips;

/// <summary>What is done to a picture on its way to the glass: it is mirrored, and then turned. The default does neither.</summary>
/// <param name="Rotation">How far the picture is turned.</param>
/// <param name="Mirroring">Which of the picture's sides change places before it is turned.</param>
public readonly record struct Orientation(Rotation Rotation = Rotation.None, Mirroring Mirroring = Mirroring.None);
