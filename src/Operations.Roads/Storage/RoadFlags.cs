namespace Operations.Roads.Storage;

/// <summary>The bits of a stored road's flag byte.</summary>
internal static class RoadFlags
{
    public const int OneWay = 1;
    public const int Bridge = 2;
    public const int Tunnel = 4;
}
