using Operations.Roads;
using Operations.Simulation.Disasters;
using static Operations.Simulation.Durations;

namespace Operations.Simulation.Worlds;

/// <summary>A road that is not open, whether or not anyone knows.</summary>
internal sealed class Obstacle(Damage damage)
{
    public Damage Damage { get; } = damage;

    /// <summary>Null for a closed road.</summary>
    public int? WorkLeft { get; set; } = damage.WorkSeconds;

    public bool Reported { get; set; }

    /// <summary>The crew at work on it; there is room for one.</summary>
    public string? Crew { get; set; }
}

/// <summary>The roads as they really are, and the reports that people make about them.</summary>
internal sealed class TrueRoads(Radio radio)
{
    private readonly Dictionary<RoadId, Obstacle> _obstacles = [];
    private readonly HashSet<RoadId> _seen = [];

    public event Action? Changed;

    public Obstacle? this[RoadId road] => _obstacles.GetValueOrDefault(road);

    public bool IsShut(RoadId road) => _obstacles.ContainsKey(road);

    public bool IsReportedShut(RoadId road) => this[road] is { Reported: true };

    public bool IsSeen(RoadId road) => _seen.Contains(road);

    /// <summary>True the first time.</summary>
    public bool See(RoadId road) => _seen.Add(road);

    public Obstacle Shut(Damage damage)
    {
        var obstacle = _obstacles[damage.Road] = new Obstacle(damage);
        Changed?.Invoke();
        return obstacle;
    }

    public void Open(RoadId road)
    {
        if (_obstacles.Remove(road))
        {
            Changed?.Invoke();
        }
    }

    /// <summary>The first to come upon it reports it, with a rough guess.</summary>
    public void Discover(Obstacle obstacle, string? unit)
    {
        if (!obstacle.Reported && this[obstacle.Damage.Road] == obstacle)
        {
            Report(obstacle, obstacle.Damage.GuessFactor, unit);
        }
    }

    public void Report(Obstacle obstacle, double errorFactor, string? unit)
    {
        obstacle.Reported = true;
        var (road, cause, work) = obstacle.Damage;
        if (work is null)
        {
            radio.Send(
                "RoadClosed",
                new
                {
                    road,
                    cause,
                    unit,
                }
            );
            return;
        }

        radio.Send(
            "RoadBlocked",
            new
            {
                road,
                cause,
                unit,
                clearingMinutes = Math.Ceiling(obstacle.WorkLeft.GetValueOrDefault() * errorFactor / Minute),
                obstacle.Damage.Equipment,
                obstacle.Damage.DebrisCubicMetres,
                earliestStart = obstacle.Damage.SafeFrom > 0 ? radio.TimeOf(obstacle.Damage.SafeFrom) : (DateTimeOffset?)null,
            }
        );
    }
}
