import { newId } from "../../api/newId";
import { readAll, writeFacts } from "../storage/database";
import { refresh } from "../storage/state";
import type { Membership } from "../types";
import { request } from "./request";
import { sync } from "./sync";

const noBrief = { brief: undefined, changed: undefined, contactAt: undefined, lastSent: undefined };

function deviceName(): string {
  const agent = navigator.userAgent;
  return /iPhone|iPad|Android|Windows|Mac|Linux/.exec(agent.includes("Android") ? "Android" : agent)?.[0] ?? "Phone";
}

/** Trades a code for a credential. The outbox is left alone: what waits there goes out once its own unit is joined. */
export async function join(code: string): Promise<void> {
  const { joining, membership: before } = (await readAll()).facts;
  const secret = joining?.code === code ? joining.secret : newId() + newId() + newId();
  await writeFacts({ joining: { code, secret } });
  const { incident, unit }: Membership = await (
    await request("POST", "/auth/join", { json: { code, secret, device: deviceName() } })
  ).json();

  const isSameUnit = before?.incident === incident && before.unit === unit;
  await writeFacts({ membership: { incident, unit, secret }, joining: undefined, ...(!isSameUnit && noBrief) });
  if (before && before.secret !== secret) giveUp(before);
  // Asks the browser not to empty the outbox when the phone runs short of space.
  navigator.storage?.persist?.();
  await refresh();
  sync();
}

export async function leave(membership: Membership): Promise<void> {
  await writeFacts({ membership: undefined, ...noBrief });
  giveUp(membership);
  await refresh();
}

/** With no signal the credential stays valid, though nobody holds it any more. */
function giveUp({ secret }: Membership): void {
  request("DELETE", "/api/field/credential", { secret }).catch(() => {});
}
