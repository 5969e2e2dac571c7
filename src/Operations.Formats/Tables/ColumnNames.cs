using Operations.Formats.Files;

namespace Operations.Formats.Tables;

/// <summary>The headings and HXL tags by which columns are known. Of two columns for one field, the earlier word wins.</summary>
internal static class ColumnNames
{
    private static readonly Vocabulary<Field> Headings = new(
        (Field.ReportId, "report id"),
        (Field.Kind, "kind|site kind|site type|facility type|type of facility|tipo de sitio|tipo de lugar|施設種別"),
        (Field.Type, "report type|type|event type|category|tipo|categoria|typ|art|種別|区分|النوع|نوع|тип"),
        (
            Field.Site,
            "site|site id|site code|destination|depot|warehouse|village|shelter|camp|settlement|facility|community|base|sitio"
                + "|lugar|destino|almacen|bodega|albergue|refugio"
                + "|localidad|comunidad|entrepot|lager|ort|避難所|الموقع|القرية"
        ),
        (Field.Need, "need id|request id|need|request|necesidad|solicitud"),
        (Field.Unit, "unit|unit id|call sign|vehicle id|vehicle|crew|team|truck|unidad|vehiculo|cuadrilla|equipe|einheit|fahrzeug|車両"),
        (Field.Id, "id|code|p code|ssid|serial|identifier|codigo|clave|ref|reference"),
        (
            Field.Name,
            "name|site name|camp name|shelter name|facility name|village name|place name|hospital name|depot name|unit name"
                + "|location name|title|nombre|nom|nome|bezeichnung"
                + "|名称|施設名|避難所名|الاسم|اسم|название|наименование|名前|이름"
        ),
        (
            Field.People,
            "people|population|persons|individuals|number of individuals|number of people|head count|occupancy|occupants"
                + "|evacuees|residents|inhabitants|pop|total population"
                + "|idps|beneficiaries|personas|poblacion|habitantes|personnes|habitants|pessoas|populacao|personen|einwohner|人数|避難者数|人口"
                + "|السكان|عدد السكان|عدد الأشخاص|население|인원"
        ),
        (
            Field.Commodity,
            "commodity|item|goods|product|supply|supplies|resource|articulo|producto|insumo|suministro|article|produit"
                + "|artikel|品目|物資|المادة|الصنف"
        ),
        (
            Field.Quantity,
            "quantity|qty|amount|quantity needed|needed|required|requested|stock|in stock|on hand|available|cantidad"
                + "|existencias|quantite|quantidade|menge|bestand|数量|在庫|الكمية|количество"
        ),
        (
            Field.Deadline,
            "deadline|due|due date|due by|needed by|required by|deliver by|plazo|fecha limite|echeance|date limite|prazo" + "|frist|期限"
        ),
        (Field.Priority, "priority|urgency|prioridad|urgencia|priorite|prioridade|prioritat|優先度|الأولوية"),
        (Field.Role, "role|unit type|vehicle type|function|rol|funcion|rolle"),
        (Field.Leader, "leader|team leader|driver|jefe|responsable|conductor"),
        (Field.Equipment, "equipment|equipment needed|machinery|tools|equipo|equipamiento|maquinaria|equipement|ausrustung|機材"),
        (Field.CapacityCubicMetres, "capacity cubic metres|capacity m3|capacidad m3"),
        (
            Field.Capacity,
            "capacity kg|capacity|payload|capacity t|capacity tonnes|capacidad|capacidad kg|capacite|capacidade|kapazitat"
                + "|nutzlast|積載量"
        ),
        (Field.ShiftEnd, "shift end|end of shift|fin de turno"),
        (Field.RoadId, "road id"),
        (
            Field.Road,
            "road|road name|street|street name|route|highway|carretera|calle|via|ruta|rue|estrada|strasse|straße|路線名|道路|الطريق"
                + "|дорога"
        ),
        (Field.State, "road status|road state|status|state|condition|estado|situacion|etat|statut|zustand|状態|規制内容|الحالة"),
        (
            Field.Cause,
            "cause|reason|hazard|obstruction|obstacle|blockage|damage|damage type|causa|motivo|ursache|grund|原因|規制理由|السبب"
                + "|причина"
        ),
        (
            Field.Clearing,
            "clearing minutes|clearing hours|clearing time|clearing|clearance time|clearance hours|clearance minutes"
                + "|time to clear|hours to clear|minutes to clear|work hours"
                + "|minutes|hours|duration|tiempo de despeje|minutos|horas|minuten|stunden"
        ),
        (Field.EarliestStart, "earliest start"),
        (
            Field.Lat,
            "lat|latitude|lat dd|gps lat|gps latitude|latitud|breite|breitengrad|緯度|纬度|위도|خط العرض|широта|y|point y|y coord"
                + "|y coordinate|northing"
        ),
        (
            Field.Lon,
            "lon|longitude|long|lng|lon dd|long dd|gps lon|gps longitude|longitud|lange|laenge|langengrad|経度|经度|경도|خط الطول"
                + "|долгота|x|point x|x coord|x coordinate|easting"
        ),
        (
            Field.Position,
            "geometry|wkt|geom|the geom|position|coordinates|coords|lat lon|lat long|lat lng|latitude longitude|gps"
                + "|geopoint|coordenadas|coordonnees|koordinaten|座標|الإحداثيات"
        ),
        (Field.Address, "location|address|place|direccion|ubicacion|adresse|endereco|所在地|住所|العنوان"),
        (
            Field.ObservedAt,
            "observed at|observed|reported at|reported|report date|date reported|date time|timestamp|incident date"
                + "|date of assessment|created utc|date|as of|updated|last updated"
                + "|fecha y hora|fecha|data|datum|zeitpunkt|日時|日付|التاريخ|дата"
        ),
        (Field.TimeOfDay, "time|hora|heure|uhrzeit|zeit|時刻|الوقت|время"),
        (
            Field.Note,
            "note|notes|description|comment|comments|remarks|details|nota|notas|descripcion|observaciones|comentarios|remarque"
                + "|observacoes|bemerkung|beschreibung|備考|ملاحظات|ملاحظة|примечание"
        )
    );

    // A tag fits when it has the hashtag and all the attributes given here. Those with an underscore are from before HXL 1.0.
    private static readonly (Field Field, string[] Tag)[] Tags =
    [
        .. new (Field Field, string Tags)[]
        {
            (Field.Lat, "geo+lat lat_deg lat"),
            (Field.Lon, "geo+lon lon_deg lon"),
            (Field.Position, "geo+coord geo+wkt geo+bounds"),
            (Field.Type, "loc+type loctype loc_type event+type"),
            (Field.Id, "loc+code loc+id loc_id activity_id activity+code"),
            (Field.Address, "loc+address"),
            (Field.Name, "loc+name loc"),
            (Field.People, "population+total affected+total population+ind affected+ind people_num aff_num"),
            (Field.People, "population affected inneed"),
            (Field.Commodity, "item+name item+type"),
            (Field.Quantity, "item+quantity item+num item+qty"),
            (Field.Commodity, "item need"),
            (Field.Deadline, "date+due date+deadline"),
            (Field.ObservedAt, "date+reported date+occurred report_date date"),
            (Field.State, "access+status status access"),
            (Field.Cause, "cause"),
            (Field.Priority, "priority severity"),
            (Field.Capacity, "capacity"),
            (Field.Note, "description"),
        }.SelectMany(entry => entry.Tags.Split(' ').Select(tag => (entry.Field, tag.Split('+')))),
    ];

    // These make a count of part of the people or of households, or a date that is not the report's.
    private static readonly string[] Narrowing =
    [
        "f",
        "m",
        "i",
        "hh",
        "children",
        "adults",
        "elderly",
        "infants",
        "adolescents",
        "killed",
        "injured",
        "missing",
        "pct",
        "start",
        "end",
    ];

    /// <summary>Also with something added: <c>Latitude (WGS84)</c>, or a Japanese heading with its date after an underscore.</summary>
    public static (Field Field, int Rank)? Match(string heading)
    {
        if (heading.Length > 200)
        {
            return null;
        }

        var stem = heading.Split(heading is [>= '\u3000', ..] ? ['_', ' ', '(', '（'] : ['(', '['])[0];
        return Headings.Match(heading) ?? (Headings.Match(stem) is var (field, rank) ? (field, rank + 10_000) : null);
    }

    /// <summary>A tag goes before any heading.</summary>
    public static (Field Field, int Rank)? MatchTag(string tag)
    {
        var parts = tag.TrimStart('#').ToLowerInvariant().Split('+', StringSplitOptions.TrimEntries);
        var index = Array.FindIndex(Tags, known => known.Tag[0] == parts[0] && known.Tag.All(parts.Contains));
        return index < 0 || parts.Any(Narrowing.Contains) ? null : (Tags[index].Field, index - Tags.Length);
    }
}
