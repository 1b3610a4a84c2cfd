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

/** With more APs, whole contours are slow to draw and hard to read. */
const MOST_STANDING_IN = 12;

/** A map, or a cut at the outer walls, is too dear for each step of a drag. A few contours stand in for the map. */
export const overlaysInDrag = (overlays: Overlays, aps: number): Overlays => ({
  ...overlays,
  speed: false,
  heat: false,
  cells: false,
  outdoors: true,
  contours: mapOf(overlays) ? aps <= MOST_STANDING_IN : overlays.contours,
});
