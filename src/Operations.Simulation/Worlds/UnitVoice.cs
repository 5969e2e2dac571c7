using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Simulation.Worlds;

/// <summary>What a unit tells the desk about itself. It does not repeat what it has said already.</summary>
internal sealed class UnitVoice(Unit self, Radio radio)
{
    private readonly List<RoadId> _seen = [];
    private (UnitActivity, Job?) _status;
    private NodeId _node = self.Node;

    public void Introduce() =>
        radio.Send(
            "UnitReported",
            new
            {
                unit = self.Id,
                self.Role,
                self.Name,
                self.Node,
                self.Equipment,
                capacityKg = self.CapacityKg > 0 ? self.CapacityKg : (double?)null,
                capacityCubicMetres = self.CapacityCubicMetres > 0 ? self.CapacityCubicMetres : (double?)null,
            }
        );

    public void Answer(string order, OrderState state) =>
        radio.Send(
            "OrderAnswered",
            new
            {
                unit = self.Id,
                order,
                state,
            },
            routine: true
        );

    public void Status(UnitActivity activity, Job? job, NodeId node)
    {
        if (_status != (activity, job))
        {
            var routine = activity != UnitActivity.BrokenDown && _status.Item1 != UnitActivity.BrokenDown;
            _status = (activity, job);
            radio.Send(
                "UnitReported",
                new
                {
                    unit = self.Id,
                    node = _node = node,
                    activity,
                    job,
                },
                routine
            );
        }
    }

    /// <summary>Unlike a mere position, the end of a check calls for a new plan.</summary>
    public void Confirm(NodeId site) => radio.Send("UnitReported", new { unit = self.Id, node = _node = site });

    public void Saw(RoadId road) => _seen.Add(road);

    public void Position(NodeId node, bool evenUnchanged)
    {
        if (_seen.Count > 0)
        {
            radio.Send("RoadsSeen", new { unit = self.Id, roads = _seen }, routine: true);
            _seen.Clear();
        }

        if (evenUnchanged || node != _node)
        {
            radio.Send("UnitReported", new { unit = self.Id, node = _node = node }, routine: true);
        }
    }
}
