import { useFirst } from "../desk/parts";
import { EntryItem } from "./EntryItem";
import { useEntries } from "./entries";
import { Photo } from "./Photo";

interface ReportsProps {
  title: string;
  ids?: readonly string[];
  unit?: string;
  most?: number;
  photos?: boolean;
}

/** The reports behind something: those with these ids, or a unit's latest. */
export function Reports({ title, ids, unit, most = 5, photos }: ReportsProps) {
  const wanted = unit !== undefined || Boolean(ids?.length);
  const { data = [] } = useEntries({ ids: ids?.slice(-50).join(), unit, limit: 50, quiet: true, news: unit === undefined }, wanted);
  const [entries, more] = useFirst(data, most);
  if (!wanted || entries.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ul>
        {entries.map((entry) => (
          <EntryItem key={entry.sequence} entry={entry} />
        ))}
      </ul>
      {more}
      {photos && entries.map(({ event }) => <Photo key={event.id} event={event} />)}
    </>
  );
}
