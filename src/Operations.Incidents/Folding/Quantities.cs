namespace Operations.Incidents.Folding;

internal static class Quantities
{
    /// <summary>Less than this is left over from rounding, and no reason to send a truck.</summary>
    public const double Nothing = 1e-6;

    public static double Rounded(double quantity) => Math.Round(quantity, 6);
}
