namespace Operations.Solvers.Postmen.Cuts;

/// <summary>A row of a linear program: the terms add up to at least <paramref name="Least"/>.</summary>
internal sealed record Cut((int Column, double Factor)[] Terms, double Least)
{
    /// <summary>A cut that is violated by less is not worth a row.</summary>
    public const double LeastViolation = 0.01;

    public long Key { get; } = KeyOf(Terms, Least);

    public double ViolationAt(double[] values)
    {
        var sum = 0.0;
        foreach (var (column, factor) in Terms)
        {
            sum += factor * values[column];
        }

        return Least - sum;
    }

    // Does not depend on the order of the terms. Two cuts with one key would only cost the second its row.
    private static long KeyOf((int Column, double Factor)[] terms, double least)
    {
        var key = (long)least;
        foreach (var (column, factor) in terms)
        {
            var bits = ((column * 1024L) + (long)factor + 512) * 0x2545F4914F6CDD1D;
            key += (bits ^ (bits >>> 29)) * 0x5851F42D4C957F2D;
        }

        return key;
    }
}

/// <summary>All tours together drive the edges out of a region at least so many times without serving them.</summary>
internal sealed record BorderCut(bool[] Inside, int Drives)
{
    /// <summary>Its dual value, once a program has had it.</summary>
    public double Price { get; init; }
}
