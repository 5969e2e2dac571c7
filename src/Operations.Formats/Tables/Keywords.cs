using Operations.Formats.Files;
using Operations.Incidents.Events;

namespace Operations.Formats.Tables;

/// <summary>The words in cells and titles, mapped to those of the reports.</summary>
internal static class Keywords
{
    public const string Open = "open";
    public const string Passable = "passable";

    public static Vocabulary<string> ReportTypes { get; } =
        new(
            (nameof(RoadBlocked), "road blocked|blockage"),
            (nameof(RoadClosed), "road closed|closure"),
            (nameof(RoadCleared), "road cleared"),
            (nameof(SweepRequested), "sweep requested"),
            (nameof(SiteReported), "site reported|site"),
            (nameof(StockCounted), "stock counted|stock"),
            (nameof(StockReceived), "stock received"),
            (nameof(NeedReported), "need reported|need"),
            (nameof(ReliefLoaded), "relief loaded"),
            (nameof(ReliefDelivered), "relief delivered"),
            (nameof(UnitReported), "unit reported|unit")
        );

    public static Vocabulary<string> SiteKinds { get; } =
        new(
            (
                "hospital",
                "hospital|clinic|health centre|health center|health facility|health facilities|clinica|centro de salud|hopital"
                    + "|krankenhaus|病院|مستشفى|больница"
            ),
            ("dump", "dump|landfill|debris site|vertedero|escombrera|deponie"),
            (
                "depot",
                "depot|warehouse|yard|staging area|fire station|hub|almacen|bodega|deposito|centro de acopio|entrepot|lager"
                    + "|倉庫|مستودع|склад"
            ),
            (
                "shelter",
                "shelter|camp|evacuation centre|evacuation center|albergue|refugio|campamento|abri|abrigo|notunterkunft"
                    + "|避難所|収容|مخيم|مأوى|ملجأ"
            ),
            (
                "settlement",
                "settlement|village|town|hamlet|city|community|barangay|pueblo|aldea|poblado|localidad|comunidad|dorf|集落|قرية|село"
            )
        );

    public static Vocabulary<string> Roles { get; } =
        new(
            ("hauler", "hauler|dump truck|tipper|volquete|volqueta|kipper"),
            ("scout", "scout|survey|reconnaissance|explorador|reconocimiento"),
            ("crew", "crew|clearance|excavator|loader|bulldozer|cuadrilla|brigada|equipe"),
            ("truck", "truck|lorry|van|tanker|pickup|camion|caminhao|lkw|トラック|شاحنة")
        );

    public static Vocabulary<string> RoadStates { get; } =
        new(
            (
                nameof(RoadBlocked),
                "blocked|road blocked|obstructed|impassable|not passable|bloqueado|bloqueada|cortada|bloque|bloquee"
                    + "|blockiert|通行不能|مسدود"
            ),
            (
                nameof(RoadClosed),
                "closed|road closed|full closure|destroyed|cerrado|cerrada|ferme|fermee|fechado|fechada|gesperrt|全面通行止"
                    + "|全面通行止め|通行止め|通行止|مغلق"
            ),
            (
                nameof(RoadCleared),
                "cleared|road cleared|clear|reopened|passable|despejado|despejada|reabierta|transitable|degage|geraumt" + "|frei|解除"
            ),
            (Open, "open|abierto|abierta|ouvert|ouverte|aberto|aberta|offen|مفتوح"),
            (Passable, "one lane|single lane|lane closure|lane closed|partial|partially open|un carril|片側交互通行")
        );

    public static Vocabulary<int?> Priorities { get; } =
        new(
            (5, "critical|urgent|very high|critica|urgente"),
            (4, "high|alta|haute|hoch"),
            (3, "medium|media|moyenne|mittel"),
            (1, "low|normal|baja|basse|niedrig")
        );

    /// <summary>In the name of a file or sheet, or in a title.</summary>
    public static Vocabulary<RowKind?> RowKinds { get; } =
        new(
            (RowKind.Needs, "need|needed|required|requested|request|demand|necesidad|necesidades|besoin|bedarf"),
            (RowKind.Stock, "stock|inventory|on hand|available|existencias|inventario|bestand|在庫"),
            (RowKind.Closures, "closure|closed|cierre|fermeture|sperrung|sperrungen|通行止"),
            (RowKind.Blockages, "blockage|blocked|obstruction|landslide|damage|debris|bloqueo|derrumbe|被災"),
            (RowKind.Units, "unit|vehicle|crew|truck|fleet|unidades|vehiculo|flota"),
            (RowKind.Sites, "site|sitio|lugares"),
            (RowKind.Survey, "survey|sweep")
        );

    /// <summary>What people write in a cell for which they have no value.</summary>
    public static IReadOnlySet<string> Nothing { get; } =
        new HashSet<string>(
            ["", "-", "--", "–", "—", "?", "n/a", "na", "none", "null", "unknown", "tbd", "desconocido", "s/d", "不明"],
            StringComparer.OrdinalIgnoreCase
        );

    public static Vocabulary<bool> Totals { get; } =
        new((true, "total|totals|grand total|subtotal|sum|summe|gesamt|合計|計|المجموع|итого"));
}
