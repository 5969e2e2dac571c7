using Operations.Solvers.Search;

namespace Operations.Simulation.Maps;

/// <summary>Invented names, none of them twice.</summary>
internal sealed class PlaceNames(Rng rng)
{
    private static readonly string[] Stems =
    [
        "Alb",
        "Arn",
        "Bard",
        "Bren",
        "Cald",
        "Cerv",
        "Corv",
        "Dorn",
        "Elm",
        "Fald",
        "Ferr",
        "Gald",
        "Grav",
        "Isk",
        "Jarn",
        "Kest",
        "Lanz",
        "Lov",
        "Marn",
        "Mez",
        "Norv",
        "Olm",
        "Ors",
        "Pell",
        "Prad",
        "Rav",
        "Rond",
        "Sarn",
        "Selv",
        "Tarn",
        "Tors",
        "Urb",
        "Vald",
        "Vern",
        "Zell",
    ];

    private static readonly string[] Endings =
    [
        "a",
        "ano",
        "asca",
        "ego",
        "ella",
        "en",
        "era",
        "et",
        "ico",
        "ina",
        "is",
        "ola",
        "one",
        "osa",
        "un",
    ];

    private readonly HashSet<string> _taken = [];

    public string Next()
    {
        var name = rng.Pick(Stems) + rng.Pick(Endings);
        while (!_taken.Add(name))
        {
            name += rng.Pick(Endings).Insert(0, "r");
        }

        return name;
    }
}
