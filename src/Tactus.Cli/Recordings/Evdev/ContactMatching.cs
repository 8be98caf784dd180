namespace Tactus.Cli.Recordings;

/// <summary>Finds which contact of the last frame each one of this frame is.</summary>
internal static class ContactMatching
{
    /// <summary>For each contact now, its index before, or -1 if it is new. Those without a key are matched by distance.</summary>
    public static int[] Match(List<Contact> before, List<Contact> now)
    {
        var match = now.Select(contact => contact.Key is null ? -1 : before.FindIndex(old => old.Key == contact.Key)).ToArray();
        var taken = match.ToHashSet();
        var byDistance = new List<int>();
        var pairs = from i in Enumerable.Range(0, now.Count)
                    from old in Enumerable.Range(0, before.Count)
                    where now[i].Key is null || before[old].Key is null
                    orderby Cost(i, old)
                    select (i, old);
        foreach (var (i, old) in pairs)
        {
            if (match[i] < 0 && taken.Add(old))
            {
                match[i] = old;
                byDistance.Add(i);
            }
        }

        // Nearest first crosses fingers that move in file by more than half their gap. Swapping for the least squares undoes that.
        for (var (pass, improved) = (0, true); improved && pass < byDistance.Count; pass++)
        {
            improved = false;
            foreach (var (a, b) in byDistance.SelectMany(a => byDistance.Select(b => (a, b))))
            {
                if (Cost(a, match[b]) + Cost(b, match[a]) < Cost(a, match[a]) + Cost(b, match[b]))
                {
                    (match[a], match[b], improved) = (match[b], match[a], true);
                }
            }
        }

        return match;

        double Cost(int i, int old)
        {
            var step = now[i].Position - before[old].Position;
            return step.Dot(step);
        }
    }
}
