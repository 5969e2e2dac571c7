namespace Operations.Incidents.Folding;

/// <summary>What is assumed of a blockage until someone on the spot says otherwise.</summary>
/// <param name="Minutes">Work for each road.</param>
/// <param name="WaitMinutes">How long after the report work can start.</param>
internal sealed record ClearingGuess(int Minutes, int WaitMinutes = 0)
{
    private static readonly ClearingGuess UnknownCause = new(60);

    /// <summary>By the beginnings of English and Spanish words. The first match holds: a tree on a power line is a power line.</summary>
    private static readonly (string[] Words, ClearingGuess Guess)[] ByCause =
    [
        (["power", "wire", "electric", "eléctric", "cable", "tendido"], new(30, WaitMinutes: 240)),
        (["washout", "washed", "sinkhole", "socav"], new(480)),
        (["landslide", "slide", "mud", "avalanch", "desliz", "derrumbe", "lodo", "alud"], new(240)),
        (["building", "collapse", "rubble", "edificio", "escombro"], new(180)),
        (["rock", "boulder", "roca", "desprend"], new(120)),
        (["flood", "water", "inunda"], new(120)),
        (["snow", "nieve"], new(45)),
        (["tree", "árbol", "arbol", "vehicle", "vehículo", "crash", "accident"], new(30)),
    ];

    public static ClearingGuess For(string? cause)
    {
        var words = cause?.Split([' ', '-', '_', ',', '/', '(']) ?? [];
        bool Mentions(string stem) => Array.Exists(words, word => word.StartsWith(stem, StringComparison.OrdinalIgnoreCase));
        return Array.Find(ByCause, entry => Array.Exists(entry.Words, Mentions)).Guess ?? UnknownCause;
    }
}
