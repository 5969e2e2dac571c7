using Microsoft.AspNetCore.Http;
using Operations.Server.Desk;

namespace Operations.Server.Forms;

/// <summary>
/// What the printable pages share: the frame, the boxes of a form, and the panel that fills them in. They need no script.
/// </summary>
internal sealed class FormPage(DeskCall call, FormQuery query)
{
    private static readonly Html Style = Html.Of(
        $$"""
        body { font: 10.5pt/1.35 system-ui, sans-serif; color: #111; background: #fff; max-width: 200mm; margin: 0 auto; padding: 12px; }
        h1 { font-size: 14pt; margin: 0 0 6px; } h2 { font-size: 9pt; margin: 0 0 3px; } h3 { font-size: 10.5pt; margin: 10px 0 2px; break-after: avoid; }
        article { margin-bottom: 28px; } article + article { break-before: page; } p { margin: 2px 0; white-space: pre-line; }
        .boxes { display: flex; flex-wrap: wrap; border: solid #111; border-width: 1px 0 0 1px; }
        .box { flex: 1 1 30%; border: solid #111; border-width: 0 1px 1px 0; padding: 5px 7px; min-height: 34px; min-width: 0; overflow-wrap: break-word; }
        .wide { flex-basis: 100%; overflow-x: auto; } .warning { border: 2px solid #111; padding: 5px 8px; margin: 6px 0; font-weight: bold; }
        table { width: 100%; border-collapse: collapse; font-size: 9.5pt; } tr, svg { break-inside: avoid; }
        th, td { text-align: left; vertical-align: top; padding: 2px 10px 2px 0; border-bottom: 1px solid #bbb; } .steps td:first-child { width: 9.5em; }
        footer { font-size: 8.5pt; margin-top: 4px; } svg { width: 100%; font-size: 11px; }
        details { background: #eef1f4; padding: 8px 12px; margin-bottom: 16px; } summary { cursor: pointer; }
        form { display: grid; grid-template-columns: repeat(auto-fill, minmax(210px, 1fr)); gap: 8px; margin-top: 8px; align-items: end; }
        label { display: grid; font-size: 9pt; } input, select, button { font: 10.5pt system-ui, sans-serif; padding: 5px; }
        @page { margin: 12mm; } @media print { details { display: none; } body { padding: 0; } .wide { overflow: visible; } }
        """
    );

    public FormWords Words { get; } = new(query.IsSpanish(), call.Incident.Network, call.Situation());

    public static Html Box(string title, string? text, bool wide = false) => Box(title, Html.Of($"<p>{text}</p>"), wide);

    public static Html Box(string title, Html content, bool wide = true) =>
        Html.Of($"""<section class="box{(wide ? " wide" : "")}"><h2>{title}</h2>{content}</section>""");

    public static Html Table(string[] headings, IEnumerable<string?[]> rows, string? kind = null) =>
        Html.Of(
            $"""
            <table class="{kind}"><thead><tr>{headings.Select(heading => Html.Of($"<th>{heading}</th>"))}</tr></thead>
            <tbody>{rows.Select(row => Html.Of($"<tr>{row.Select(cell => Html.Of($"<td>{cell}</td>"))}</tr>"))}</tbody></table>
            """
        );

    public static Html Warning(string text) => Html.Of($"""<p class="warning">{text}</p>""");

    public static Html Input(string label, string name, string? value, string type = "text") =>
        Html.Of($"""<label>{label}<input type="{type}" name="{name}" value="{value}" maxlength="1000"></label>""");

    /// <summary>One sheet of a form, which begins with the incident and the period and ends with the signatures.</summary>
    public Html Sheet(string title, (DateTimeOffset From, DateTimeOffset To) period, int signatureBox, params Html[] boxes)
    {
        var signature = Words["Signature", "Firma"];
        var span = $"{Words["From", "Desde"]} {Words.Time(period.From)}\n{Words["To", "Hasta"]} {Words.Time(period.To)}";
        return Article(
            title,
            Html.Of(
                $"""
                <div class="boxes">
                {Box(Words["1. Incident name", "1. Nombre del incidente"], call.Ledger.Settings.Name)}
                {Box(Words["2. Operational period", "2. Periodo operacional"], span)}
                {boxes}
                {Box($"{signatureBox}. {Words["Prepared by", "Preparado por"]}", $"{query.PreparedBy ?? call.Caller.Name}\n{signature}:")}
                {Box(Words["Approved by", "Aprobado por"], $"{query.ApprovedBy}\u00a0\n{signature}:")}
                </div>
                """
            )
        );
    }

    public Html Article(string title, Html content)
    {
        var whatIf = Words[
            "WHAT-IF COPY. This is not the live incident, and these are not orders.",
            "SIMULACIÓN. No es el incidente real y esto no son órdenes."
        ];
        return Html.Of(
            $"""
            <article><h1>{title}</h1>{(call.Ledger.Settings.ForkOf is null ? Html.None : Warning(whatIf))}{content}
            <footer>{Words["Printed", "Impreso"]} {Words.Time(call.Now)} · {Words[
                "Times are local to",
                "Horas locales de"
            ]} {Words.Zone}</footer></article>
            """
        );
    }

    /// <summary>The panel above a form, which is not printed.</summary>
    public Html Panel(params Html[] inputs) =>
        Html.Of(
            $"""
            <details><summary>{Words[
                "Fill in the period and names before printing",
                "Completar el periodo y los nombres antes de imprimir"
            ]}</summary><form>
            {Input(Words["Period from", "Periodo desde"], "from", query.From, "datetime-local")}
            {Input(Words["Period to", "Periodo hasta"], "to", query.To, "datetime-local")}
            {inputs}
            {Input(Words["Prepared by", "Preparado por"], "preparedBy", query.PreparedBy ?? call.Caller.Name)}
            {Input(Words["Approved by", "Aprobado por"], "approvedBy", query.ApprovedBy)}
            <label>{Words["Language", "Idioma"]}<select name="lang"><option value="{Words.Language}">{Words["English", "Español"]}</option>
            <option value="{Words["es", "en"]}">{Words["Español", "English"]}</option></select></label>
            <input type="hidden" name="unit" value="{query.Unit}"><button>{Words["Update", "Actualizar"]}</button></form></details>
            """
        );

    public IResult Answer(HttpResponse response, string title, Html body)
    {
        response.Headers.ContentSecurityPolicy =
            "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
        var page = Html.Of(
            $"""
            <!doctype html>
            <html lang="{Words.Language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title} · {call.Ledger.Settings.Name}</title><style>{Style}</style></head>
            <body><main>{body}</main></body></html>
            """
        );
        return Results.Content(page.ToString(), "text/html; charset=utf-8");
    }
}
