import { Radio } from "lucide-react";
import { useState } from "react";
import { Section } from "../desk/parts";
import { Button, IconButton } from "../ui/Button";
import { EntryItem } from "./EntryItem";
import { useEntries } from "./entries";
import { t } from "./messages";
import "./feed.css";

const page = 40;
const mostEntries = 1000;

export function Feed() {
  const [limit, setLimit] = useState(page);
  const [routine, setRoutine] = useState(false);
  const { data: entries = [] } = useEntries({ limit, quiet: true, news: !routine });
  const toggle = <IconButton small icon={Radio} label={t.routine} aria-pressed={routine} onClick={() => setRoutine(!routine)} />;
  return (
    <Section title={t.reports} className="feed" aside={toggle}>
      <ol>
        {entries.map((entry) => (
          <EntryItem key={entry.sequence} entry={entry} />
        ))}
      </ol>
      {entries.length === limit && limit < mostEntries && (
        <Button variant="quiet" small className="show-more" onClick={() => setLimit(Math.min(mostEntries, limit * 3))}>
          {t.older}
        </Button>
      )}
    </Section>
  );
}
