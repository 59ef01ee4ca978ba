namespace Lcd.RegisterGen.Maps.Reading;

internal static class Spelling
{
    // Letters to compare: enough for a few thousand real names, and few enough that many errors are still reported at once.
    private const int MostComparisons = 500_000;

    /// <summary>The known name that is closest to a mistaken one, if any is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        string? best = null;
        int bestDistance = Math.Min(Math.Max(2, name.Length / 2), 8) + 1;
        long comparisons = 0;
        foreach (string candidate in known.TakeWhile(next => (comparisons += (long)name.Length * next.Length) <= MostComparisons))
        {
            if (Math.Abs(candidate.Length - name.Length) < bestDistance
                && Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant(), bestDistance) is var distance
                && distance < bestDistance)
            {
                (best, bestDistance) = (candidate, distance);
            }
        }

        return best;
    }

    /// <summary>Levenshtein distance, or <paramref name="enough"/> as soon as it cannot be less.</summary>
    private static int Distance(string a, string b, int enough)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = row[0]++, least = row[0];
            for (int j = 0; j < b.Length; j++)
            {
                int cost = Math.Min(Math.Min(row[j], row[j + 1]) + 1, diagonal + (a[i] == b[j] ? 0 : 1));
                (diagonal, row[j + 1], least) = (row[j + 1], cost, Math.Min(least, cost));
            }

            if (least >= enough)
            {
                return enough;
            }
        }

        return row[b.Length];
    }
}
