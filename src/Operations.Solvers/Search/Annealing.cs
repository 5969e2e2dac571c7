namespace Operations.Solvers.Search;

/// <summary>Accepts worse solutions less and less as a search goes on. Temperatures are in units of the cost.</summary>
public readonly record struct Annealing(double StartTemperature, double EndTemperature)
{
    /// <summary>A candidate is accepted when it costs less than the current solution plus this.</summary>
    public double Tolerance(double shareUsed, Rng rng) =>
        StartTemperature <= 0
            ? 0
            : -StartTemperature * Math.Pow(EndTemperature / StartTemperature, shareUsed) * Math.Log(1 - rng.NextDouble());
}
