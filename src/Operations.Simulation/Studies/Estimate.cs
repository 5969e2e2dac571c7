namespace Operations.Simulation.Studies;

/// <summary>A mean over disasters, with the half-width of its 95% confidence interval; that is null for a single disaster.</summary>
internal readonly record struct Estimate(double Mean, double? Margin)
{
    /// <summary>Student's t at 97.5%, by degrees of freedom from 1.</summary>
    private static readonly double[] Student = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

    public static Estimate Of(IEnumerable<double> sample)
    {
        var values = sample.ToArray();
        var (mean, freedom) = (values.Average(), values.Length - 1);
        if (freedom == 0)
        {
            return new Estimate(mean, null);
        }

        // Beyond the table, Fisher's expansion is right to two decimals.
        var t = freedom <= Student.Length ? Student[freedom - 1] : 1.96 + (2.372 / freedom) + (2.823 / freedom / freedom);
        return new Estimate(mean, t * Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / freedom / values.Length));
    }

    /// <summary>
    /// The ratio of two means less one, from pairs taken on the same disasters. Pairing cancels most of the difference between
    /// disasters. The interval is by the delta method.
    /// </summary>
    public static Estimate? Change(IEnumerable<double> from, IEnumerable<double> to)
    {
        var pairs = from.Zip(to).ToArray();
        var baseline = pairs.Average(pair => pair.First);
        if (baseline == 0)
        {
            return null;
        }

        var ratio = pairs.Average(pair => pair.Second) / baseline;
        return new Estimate(ratio - 1, Of(pairs.Select(pair => (pair.Second - (ratio * pair.First)) / baseline)).Margin);
    }
}
