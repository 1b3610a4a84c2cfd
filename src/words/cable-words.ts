import type { CableKind } from '../plan/plan';
import { CABLE_KINDS } from '../plan/plan';
import { counted, listed } from '../plan/words';

export const CABLE_NAMES: Record<CableKind, string> = {
  ethernet: 'new cable',
  lead: 'short lead',
  powerline: 'powerline link',
  coax: 'coax link',
};

/** "2 new cables and 1 short lead". */
export const cablesText = (kinds: readonly CableKind[]): string =>
  listed(
    CABLE_KINDS.filter((kind) => kinds.includes(kind)).map((kind) =>
      counted(kinds.filter((each) => each === kind).length, CABLE_NAMES[kind]),
    ),
  );
