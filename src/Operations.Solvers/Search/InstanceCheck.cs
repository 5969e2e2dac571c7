using Operations.Roads;
using static System.FormattableString;

namespace Operations.Solvers.Search;

/// <summary>Refuses an instance with a message that names the field as its file does.</summary>
internal static class InstanceCheck
{
    public static void InRange(double value, double least, double most, string what)
    {
        if (!(value >= least && value <= most))
        {
            throw new BadInputException(Invariant($"{what} must be from {least:N0} to {most:N0}, not {value}."));
        }
    }

    public static void InRange(double value, double least, double most, string list, int index, string field)
    {
        if (!(value >= least && value <= most))
        {
            InRange(value, least, most, $"{list}[{index}]{field}");
        }
    }

    public static void IsNode(int node, int nodes, string list, int index, string field)
    {
        if (node < 0 || node >= nodes)
        {
            throw new BadInputException($"{list}[{index}]{field} is {node}, but the {nodes} nodes are numbered from 0 to {nodes - 1}.");
        }
    }
}
