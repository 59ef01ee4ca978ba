namespace Lcd.RegisterGen.Maps;

/// <summary>Bits that lie side by side, both ends included.</summary>
public readonly record struct BitRun(int High, int Low)
{
    public int Width => High - Low + 1;

    public BigInteger Mask => Bits.Ones(Width) << Low;

    public override string ToString() => High == Low ? $"{High}" : $"{High}:{Low}";
}
