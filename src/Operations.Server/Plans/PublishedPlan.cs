using Operations.Planning.Plans;

namespace Operations.Server.Plans;

/// <param name="StoredAt">By the wall clock, whichever clock the incident runs on.</param>
public sealed record PublishedPlan(Plan Plan, DateTimeOffset StoredAt);

/// <summary>What can be known of a plan without reading its steps.</summary>
public sealed record PlanHeader(int Version, long BasedOnSequence, DateTimeOffset AsOf, DateTimeOffset StoredAt, bool Settled, Score Score);
