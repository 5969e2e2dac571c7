using Operations.Roads;

namespace Operations.Simulation.Maps;

/// <summary>What a heavy vehicle makes on the roads of a generated map.</summary>
internal static class Speeds
{
    public static Road TwoWayRoad(NodeId from, NodeId to, RoadClass roadClass, double metres)
    {
        var kilometresPerHour = roadClass switch
        {
            <= RoadClass.Primary => 60,
            RoadClass.Secondary => 45,
            RoadClass.Tertiary => 35,
            RoadClass.Track => 12,
            _ => 25,
        };
        var seconds = Math.Max(1, (int)Math.Round(metres * 3.6 / kilometresPerHour));
        return new Road(from, to, seconds, seconds) { Class = roadClass };
    }
}
