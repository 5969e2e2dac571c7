using Operations.Solvers.Search;

namespace Operations.Planning.Searching;

internal sealed class ExactSolvers
{
    private readonly HashSet<string> _none = [];

    public IReadOnlySet<string> Consult(Workshop shop, Search search, Budget budget) => _none;
}
