import { useDesk } from "../desk/DeskContext";
import { siteIcons } from "../desk/icons";
import { Item, Section, useFirst } from "../desk/parts";
import { cutOffSites } from "../picture/outlook";
import { Badge } from "../ui/Notice";
import { terms } from "../words/terms";
import { t } from "./messages";
import { ProblemText } from "./ProblemText";

export function CutOff() {
  const { picture } = useDesk();
  const [sites, more] = useFirst(cutOffSites(picture), 40);
  return (
    <Section title={t.cutOff} aside={sites.length > 0 && <span className="muted small">{t.until}</span>}>
      {sites.length === 0 && <p className="section-note">{picture.plan ? t.nobodyCutOff : t.noPlan}</p>}
      <ul>
        {sites.map(({ site, until, mapGap }) => {
          const problem = picture.problemOf("site", site.id);
          const never = <Badge tone={mapGap ? "neutral" : "danger"}>{mapGap ? t.mapGap : t.never}</Badge>;
          return (
            <Item
              key={site.id}
              to={{ kind: "site", id: site.id }}
              icon={siteIcons[site.kind]}
              tone={until || mapGap ? "neutral" : "danger"}
              title={
                <>
                  {picture.siteName(site.id)} {site.people > 0 && <span className="muted">{terms.people(site.people)}</span>}
                </>
              }
              aside={until ? <strong>{picture.time(until)}</strong> : never}
            >
              {problem && !mapGap && <ProblemText problem={problem} />}
            </Item>
          );
        })}
      </ul>
      {more}
    </Section>
  );
}
