import { useMemo, useSyncExternalStore } from "react";
import { atlasOf } from "./Atlas";
import { Picture } from "./Picture";
import type { Snapshot } from "./snapshot";

export function usePicture(snapshot: Snapshot): Picture {
  const atlas = atlasOf(snapshot.incident.network);
  const version = useSyncExternalStore(atlas.subscribe, atlas.getVersion);
  return useMemo(() => new Picture(snapshot, atlas, version), [snapshot, atlas, version]);
}
