using Operations.Roads.Graphs;

namespace Operations.Solvers.Search;

internal static class SetNumbers
{
    /// <summary>For each item, the number of its set, counted from 0.</summary>
    public static int[] Of(DisjointSets sets, int size)
    {
        var numbers = new int[size];
        for (int item = 0, count = 0; item < size; item++)
        {
            numbers[item] = sets.Find(item) == item ? count++ : 0;
        }

        for (var item = 0; item < size; item++)
        {
            numbers[item] = numbers[sets.Find(item)];
        }

        return numbers;
    }
}
