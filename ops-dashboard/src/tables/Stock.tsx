import { useDesk } from "../desk/DeskContext";
import { labels } from "../reports/messages";
import { t } from "./messages";
import { Table } from "./Table";

export function Stock() {
  const { picture } = useDesk();
  const allocations = picture.plan?.allocations ?? [];
  const takings = [
    ...(picture.plan?.units.flatMap(({ steps }) => steps.filter(({ kind }) => kind === "load")) ?? []),
    ...allocations.map((allocation) => ({ ...allocation, site: allocation.depot })),
  ];
  const rows = picture.situation.stocks.map((stock) => ({
    ...stock,
    taken: takings.reduce(
      (sum, { site, commodity, quantity = 0 }) => sum + (site === stock.site && commodity === stock.commodity ? quantity : 0),
      0,
    ),
  }));

  return (
    <>
      <Table
        rows={rows}
        subject={({ site }) => ({ kind: "site", id: site })}
        keyOf={({ site, commodity }) => `${site} ${commodity}`}
        empty={t.noStock}
        columns={[
          [labels.site, ({ site }) => picture.siteName(site)],
          [labels.commodity, ({ commodity }) => commodity],
          [t.inStock, ({ commodity, quantity }) => picture.quantity(commodity, quantity), "number"],
          [t.toLoad, ({ commodity, taken }) => picture.quantity(commodity, taken), "number"],
          [t.left, ({ commodity, quantity, taken }) => picture.quantity(commodity, Math.max(0, quantity - taken)), "number"],
        ]}
      />
      {allocations.length > 0 && (
        <>
          <p className="table-note">{t.allocations}</p>
          <Table
            rows={allocations}
            subject={({ need }) => ({ kind: "need", id: need })}
            keyOf={({ need, depot, fromSeconds }) => `${need} ${depot} ${fromSeconds}`}
            columns={[
              [t.to, ({ site }) => picture.siteName(site)],
              [t.from, ({ depot }) => picture.siteName(depot)],
              [labels.quantity, ({ commodity, quantity }) => picture.goods(commodity, quantity), "number"],
              [t.opensAt, ({ fromSeconds }) => (fromSeconds > 0 ? picture.plannedTime(fromSeconds) : t.now), "number"],
            ]}
          />
        </>
      )}
    </>
  );
}
