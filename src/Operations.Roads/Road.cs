namespace Operations.Roads;

/// <summary>From the most important to the least. Stored by number: add new classes at the end.</summary>
public enum RoadClass : byte
{
    Motorway,
    Trunk,
    Primary,
    Secondary,
    Tertiary,
    Unclassified,
    Residential,
    Service,
    Track,
}

/// <summary>A stretch of at most 500 m between two different nodes. Seconds are at least 1, or null where it cannot be driven that way.</summary>
public readonly record struct Road(NodeId From, NodeId To, int? ForwardSeconds, int? BackwardSeconds)
{
    public string? Name { get; init; }

    public RoadClass Class { get; init; }

    public float LengthMetres { get; init; }

    /// <summary>Signed for traffic from <see cref="From"/> to <see cref="To"/> only.</summary>
    public bool OneWay { get; init; }

    public bool Bridge { get; init; }

    public bool Tunnel { get; init; }

    public NodeId OtherEnd(NodeId end) => end == From ? To : From;

    public int? SecondsFrom(NodeId end) => end == From ? ForwardSeconds : BackwardSeconds;
}

/// <summary>A road as seen from one of its nodes, in plain indexes for inner loops.</summary>
public readonly record struct Link(int Road, int FarNode, int OutSeconds, int InSeconds)
{
    public const int NotDrivable = -1;
}
