import type { WallKind, WallKinds } from '../plan/plan';

const MASONRY = { block: 'light blocks', brick: 'brick', concrete: 'concrete' };

export const WALL_WORDS: Record<keyof WallKinds, Record<WallKind, string>> = {
  outer: { timber: 'timber frame', ...MASONRY },
  inner: { timber: 'plasterboard', ...MASONRY },
};
