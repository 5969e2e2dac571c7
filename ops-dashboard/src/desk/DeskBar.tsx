import { History } from "lucide-react";
import { useMayDispatch } from "../app/session";
import { TopBar } from "../app/TopBar";
import { formatClock, formatDay } from "../i18n/time";
import { IncidentMenu } from "../incidents/IncidentMenu";
import { ConnectionBadge } from "../live/Connection";
import type { LiveState } from "../live/Follower";
import { t as replayText } from "../replay/messages";
import type { Replay } from "../replay/useReplay";
import { NewReportMenu } from "../reports/NewReportMenu";
import { Button } from "../ui/Button";
import { ForkButton } from "../whatIf/ForkButton";
import { useDesk } from "./DeskContext";
import { Search } from "./Search";

export function DeskBar({ status, replay }: { status: LiveState<unknown>["status"]; replay: Replay }) {
  const { picture, canAct } = useDesk();
  const { id, name, timeZone } = picture.incident;
  const mayDispatch = useMayDispatch(id);
  const replaying = replay.wanted !== undefined;
  return (
    <TopBar title={name}>
      <time className="clock" dateTime={picture.situation.asOf} title={timeZone}>
        <strong>{formatClock(picture.now, timeZone)}</strong> <span className="muted">{formatDay(picture.now, timeZone)}</span>
      </time>
      <ConnectionBadge status={status} />
      <Search />
      {canAct && <NewReportMenu />}
      <Button
        variant="quiet"
        icon={History}
        aria-label={replayText.replay}
        aria-pressed={replaying}
        onClick={() => replay.seek(replaying ? undefined : { sequence: picture.situation.sequence })}
      >
        <span className="button-label">{replayText.replay}</span>
      </Button>
      {mayDispatch && <ForkButton />}
      <IncidentMenu />
    </TopBar>
  );
}
