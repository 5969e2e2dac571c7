using Operations.Solvers.Postmen.Graphs;

namespace Operations.Solvers.Postmen.Construction;

/// <summary>Pairs the nodes of odd degree by short paths, which a closed walk must drive as well.</summary>
internal static class OddNodes
{
    private const int MostMatchedExactly = 200;
    private const int MostNodesToSettle = 400_000;
    private const int CandidateCount = 4;

    /// <summary>The edges of the paths. An edge on two of them is on neither.</summary>
    public static IEnumerable<int> PairingEdges(bool[] odd, ArcGraph flat, PathSearch search)
    {
        var nodes = Enumerable.Range(0, odd.Length).Where(node => odd[node]).ToList();
        var exact = nodes.Count <= MostMatchedExactly && (long)nodes.Count * flat.NodeCount <= MostNodesToSettle;
        var driven = new bool[flat.Edges.Length];
        foreach (var (first, second) in exact ? Cheapest(nodes, search) : NearestFirst([.. nodes], [.. odd], search))
        {
            search.Distance(first, second);
            search.PathOf(second).ForEach(edge => driven[edge] ^= true);
            odd[first] = odd[second] = false;
        }

        // Any that are left meet on their ways to one of them.
        if (Array.IndexOf(odd, true) is var root and >= 0)
        {
            search.Start(root);
            search.SettleAll();
            nodes.Where(node => odd[node]).SelectMany(search.PathOf).ToList().ForEach(edge => driven[edge] ^= true);
        }

        return Enumerable.Range(0, driven.Length).Where(edge => driven[edge]);
    }

    private static List<(int, int)> Cheapest(List<int> nodes, PathSearch search)
    {
        var costs = nodes.Select(node => search.AllDistances(node)).Select(row => nodes.Select(other => row[other]).ToArray()).ToArray();
        return
        [
            .. Blossom.Match(costs).Index().Where(pair => pair.Index < pair.Item).Select(pair => (nodes[pair.Index], nodes[pair.Item])),
        ];
    }

    private static List<(int, int)> NearestFirst(List<int> nodes, bool[] unpaired, PathSearch search)
    {
        List<(int, int)> pairs = [];

        // Around a hub every node has the same few nearest, and a round pairs next to none.
        for (var paired = nodes.Count; nodes.Count > 0 && 10 * paired >= nodes.Count; paired = nodes.RemoveAll(node => !unpaired[node]))
        {
            List<(int Distance, int First, int Second)> candidates = [];
            foreach (var node in nodes)
            {
                search.Start(node);
                for (var found = 0; found < Math.Min(CandidateCount, nodes.Count - 1) && search.TrySettle(out var other);)
                {
                    if (other != node && unpaired[other])
                    {
                        candidates.Add((search.DistanceOf(other), node, other));
                        found++;
                    }
                }
            }

            candidates.Sort((one, other) => one.Distance.CompareTo(other.Distance));
            foreach (var (_, first, second) in candidates.Where(pair => unpaired[pair.First] && unpaired[pair.Second]))
            {
                unpaired[first] = unpaired[second] = false;
                pairs.Add((first, second));
            }
        }

        return pairs;
    }
}
