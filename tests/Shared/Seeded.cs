using CsCheck;

namespace Lcd.RegisterGen;

internal static class Seeded
{
    /// <summary>
    /// Runs a property on the same cases every time. CsCheck's own seed fixes only its first case, so that one case is the whole
    /// run here, and a failure names the seed of the part that failed.
    /// </summary>
    public static void Sample(int cases, Action<Random> property) => Gen.Int.Uniform.Array[cases].Sample(
        seeds =>
        {
            foreach (int seed in seeds)
            {
                if (Record.Exception(() => property(new Random(seed))) is { } failure)
                {
                    throw new InvalidOperationException($"The case with seed {seed} failed.", failure);
                }
            }
        },
        seed: "0000LcdRegs1",
        iter: 1,
        threads: 1,
        print: _ => "");
}
