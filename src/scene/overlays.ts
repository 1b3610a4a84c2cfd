/** `channels` are the simulator's, and `planned` those that are planned for speed. */
export type Overlay =
  MapName | 'aps' | 'contours' | 'tree' | 'hosts' | 'channels' | 'spokes' | 'planned' | 'outdoors';

/** One map would hide another, so only the first of these that is switched on is drawn. `heat` is the signal map. */
const MAPS = ['speed', 'heat', 'cells'] as const;

export type MapName = (typeof MAPS)[number];

export type Overlays = Record<Overlay, boolean>;

export const mapOf = (overlays: Overlays): MapName | undefined => MAPS.find((name) => overlays[name]);

export const NO_OVERLAYS: Overlays = {
  speed: false,
  heat: false,
  cells: false,
  aps: false,
  contours: false,
  tree: false,
  hosts: false,
  channels: false,
  spokes: false,
  planned: false,
  outdoors: false,
};
