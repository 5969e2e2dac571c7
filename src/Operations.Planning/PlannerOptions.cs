namespace Operations.Planning;

public sealed record PlannerOptions
{
    public long Seed { get; init; } = 1;

    /// <summary>Scales what a changed assignment must gain; at 0 every improvement is taken.</summary>
    public double ChangePrice { get; init; } = 1;

    /// <summary>False clears for people alone and routes trucks afterwards: the baseline of the relief benchmark.</summary>
    public bool PlanJointly { get; init; } = true;
}
