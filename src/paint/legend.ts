import type { Camera } from '../editor/view/camera';
import type { Overlay } from '../editor/view/preferences';
import type { Scene } from '../editor/view/scene';
import { cornersOf, rectangleBetween } from '../geometry/polygon';
import { materialsInUse } from '../plan/materials';
import type { Units } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { requiredDbmOf } from '../plan/signal';
import { needsSignal } from '../plan/spots';
import { formatLength, roundLength } from '../plan/units';
import { rounded } from '../plan/words';
import { DEAD_ZONE, HEAT_SCALE_DBM, heatColour } from '../worker/heat-image';
import type { SpeedMap } from '../worker/speed';
import { SPEED_BANDS } from '../worker/speed-bands';
import { paintHole, tintUnused } from './building/floor';
import { strokeMaterial } from './building/materials';
import { paintGhost, paintServedFrom, serversElsewhere } from './building/other-floors';
import { paintBattery, paintFault, paintHost } from './building/points';
import { apsHere, isHere } from './building/storeys';
import { NARROW_DASH, traceNarrowHost } from './layout/narrow';
import { paintLink, paintMarker } from './layout/overlays';
import { paintUnservedMark, signalShown, tintCell, tintDark } from './maps/cells';
import { HEAT_OPACITY } from './maps/rasters';
import { tintBand } from './maps/speed-map';
import { faded, fill, type Surface, stroke, traceCircle, traceRect } from './surface';
import { dbmText, plannedSignalText } from './words/signal-words';
import { DEMAND_LABELS } from './words/speed-words';

export const SWATCH_WIDTH = 36;
export const SWATCH_HEIGHT = 22;

export interface LegendEntry {
  label: string;
  /** Paints the symbol centred on x and y. */
  paint: (surface: Surface, x: number, y: number) => void;
}

function paintDots({ pen }: Surface, x: number, y: number, colours: string[]): void {
  colours.forEach((colour, i) => {
    pen.fillStyle = colour;
    paintHost(pen, x + 10 * (i - (colours.length - 1) / 2), y, 3.5, colour);
  });
}

const patch =
  (tint: (surface: Surface) => void, width = 22): LegendEntry['paint'] =>
  (surface, x, y) => {
    surface.pen.beginPath();
    traceRect(surface.pen, x - width / 2, y - 6, width, 12);
    tint(surface);
  };

function paintNoSignal(surface: Surface, x: number, y: number): void {
  const outline = cornersOf(rectangleBetween({ x: x - 11, y: y - 6 }, { x: x + 11, y: y + 6 }));
  patch(() => tintDark(surface, [outline]))(surface, x, y);
}

const OVERLAY_ENTRIES: Record<Overlay, LegendEntry> = {
  aps: {
    label: 'APs, with load and range',
    paint: (s, x, y) => paintMarker(s, { x, y }, 9, s.palette.aps[0], false, '2'),
  },
  cells: {
    label: 'Cells: where each AP is loudest',
    paint: (s, x, y) => {
      for (const i of [0, 1]) patch(() => tintCell(s, s.palette.aps[i]), 13)(s, x - 6.5 + 13 * i, y);
    },
  },
  contours: {
    label: 'Coverage',
    paint: ({ pen, palette }, x, y) => {
      pen.beginPath();
      traceCircle(pen, x, y, 8);
      faded(pen, 0.12, () => fill(pen, palette.aps[0]));
      stroke(pen, palette.aps[0], 1);
    },
  },
  tree: {
    label: 'Hops to the gateway',
    paint: (s, x, y) => paintLink(s, { x: x - 17, y }, { x: x + 18, y }, { width: 1.5 }),
  },
  speed: {
    label: 'Speed map',
    paint: (s, x, y) => {
      for (const i of [0, 1, 2, 3]) patch(() => tintBand(s, 2 * i), 7)(s, x - 10.5 + 7 * i, y);
    },
  },
  heat: { label: 'Signal map and probe', paint: (s, x, y) => paintRamp(s, x, y, [-66, -56, -46, -33]) },
  planned: {
    label: 'Channel/width in MHz; DFS: checks for radar',
    paint: (s, x, y) =>
      paintLink(s, { x: x - 14, y }, { x: x + 14, y }, { width: 2.5, colour: s.palette.aps[1] }),
  },
  channels: {
    label: 'Channel and link load',
    paint: (s, x, y) =>
      paintLink(s, { x: x - 14, y }, { x: x + 14, y }, { width: 4, colour: s.palette.aps[1] }),
  },
  hosts: {
    label: 'Hosts, coloured by AP',
    paint: (s, x, y) => paintDots(s, x, y, s.palette.aps.slice(0, 3)),
  },
  spokes: {
    label: 'Lines from hosts to their AP',
    paint: ({ pen, palette }, x, y) => {
      pen.beginPath();
      for (const spread of [-6, 0, 6]) {
        pen.moveTo(x - 12, y);
        pen.lineTo(x + 12, y + spread);
      }
      stroke(pen, palette.aps[0], 1);
    },
  },
};

const cssColour = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`;

function paintRamp({ pen }: Surface, x: number, y: number, signals: number[]): void {
  const width = 28 / signals.length;
  faded(pen, HEAT_OPACITY, () => {
    signals.forEach((dbm, i) => {
      pen.fillStyle = cssColour(heatColour(dbm));
      pen.fillRect(x - 14 + i * width, y - 6, width, 12);
    });
  });
}

function paintDeadZone({ pen }: Surface, x: number, y: number): void {
  faded(pen, HEAT_OPACITY, () => {
    pen.fillStyle = cssColour(DEAD_ZONE.ground);
    pen.fillRect(x - 14, y - 6, 28, 12);
    pen.beginPath();
    for (const left of [-14, -6, 2]) {
      pen.moveTo(x + left, y + 6);
      pen.lineTo(x + left + 12, y - 6);
    }
    stroke(pen, cssColour(DEAD_ZONE.stripe), 1.5);
  });
}

/** Each step of the scale that the map can show: those under the required signal are dead zones. */
function heatEntries({ plan }: Scene): LegendEntry[] {
  const { weakest, strongest, step } = HEAT_SCALE_DBM;
  const { radio } = plan.settings;
  const required = requiredDbmOf(radio);
  const minus = (dbm: number): string => rounded(dbm, 1).replace('-', '−');
  const floors = Array.from(
    { length: (strongest - weakest) / step },
    (_, i) => strongest - step * (i + 1),
  ).filter((dbm) => dbm + step > required);
  return [
    ...floors.map(
      (dbm, i): LegendEntry => ({
        label: i === 0 ? `${minus(dbm)} dBm and up` : minus(i === floors.length - 1 ? required : dbm),
        paint: (s, x, y) => paintRamp(s, x, y, [dbm]),
      }),
    ),
    {
      label: radio.marginDb ? `Under ${plannedSignalText(radio)}` : `Dead zone: under ${dbmText(required)}`,
      paint: paintDeadZone,
    },
  ];
}

function speedEntries({ demand }: SpeedMap): LegendEntry[] {
  const labelOf = (least: number, band: number): string => {
    const next = SPEED_BANDS[demand][band + 1];
    if (next === undefined) return `${least} Mbit/s and up (${DEMAND_LABELS[demand].toLowerCase()})`;
    return least === 0 ? `Under ${next}` : `${least}–${next}`;
  };
  return SPEED_BANDS[demand]
    .map((least, band) => ({
      label: labelOf(least, band),
      paint: patch((s) => tintBand(s, band)),
    }))
    .reverse();
}

export const materialEntry = (label: string): LegendEntry => ({
  label,
  paint: (surface, x, y) => {
    surface.pen.beginPath();
    surface.pen.moveTo(x - 11, y);
    surface.pen.lineTo(x + 11, y);
    strokeMaterial(surface, label, 1);
  },
});

/** The overlays that this scene can show. */
export const overlayEntries = ({ traffic, speed }: Scene): [Overlay, LegendEntry][] =>
  (Object.entries(OVERLAY_ENTRIES) as [Overlay, LegendEntry][]).filter(([name]) =>
    name === 'channels' ? traffic && !speed : speed || (name !== 'speed' && name !== 'planned'),
  );

/** The symbols on this plan that have no switch. */
export function symbolEntries(scene: Scene): LegendEntry[] {
  const { plan, aps, faults, overlays } = scene;
  const narrow = scene.survey?.narrow;
  const has = (test: (point: Scene['plan']['points'][number]) => unknown): boolean => plan.points.some(test);
  const symbols: [shown: boolean, label: string, paint: LegendEntry['paint']][] = [
    [
      overlays.aps && aps.size > 0,
      'Gateway',
      (s, x, y) => paintMarker(s, { x, y }, 4, s.palette.muted, true, ''),
    ],
    [
      has((p) => p.hosts) && (!overlays.hosts || aps.size === 0),
      'Host point',
      (s, x, y) => paintDots(s, x, y, [s.palette.muted]),
    ],
    [
      has((p) => p.hosts === 0),
      'To cover, no hosts',
      (s, x, y) => paintHost(s.pen, x, y, 3.5, s.palette.muted, 0),
    ],
    [has((p) => p.battery), 'Battery point', (s, x, y) => paintBattery(s, x, y, 3, {})],
    [
      has((p) => p.battery?.gateway),
      'Gateway candidate',
      (s, x, y) => paintBattery(s, x, y, 2, { gateway: true }),
    ],
    [has((p) => p.battery?.pinned), 'Pinned', (s, x, y) => paintBattery(s, x, y, 3, { pinned: true })],
    [
      overlays.tree && Boolean(narrow?.links.size),
      'Link only just makes it',
      (s, x, y) => paintLink(s, { x: x - 13, y }, { x: x + 13, y }, { width: 2, dash: NARROW_DASH }),
    ],
    [
      overlays.hosts && Boolean(narrow?.hosts.size),
      'Host only just reached',
      (s, x, y) => {
        paintDots(s, x, y, [s.palette.muted]);
        s.pen.beginPath();
        traceNarrowHost(s.pen, x, y, 7);
        stroke(s.pen, s.palette.ink, 1.2);
      },
    ],
    [
      signalShown(scene).dark || Boolean(scene.speedMap?.dark.length),
      plan.settings.radio.marginDb ? 'Under the planned signal' : 'No signal',
      paintNoSignal,
    ],
    [plan.rooms.some((room) => !needsSignal(room) && !room.void), 'Needs no signal', patch(tintUnused)],
    [plan.rooms.some((room) => room.void), 'Open to below', patch((s) => paintHole(s, []))],
    [
      overlays.aps && apsHere(scene).length < aps.size,
      'AP on another floor',
      (s, x, y) => paintGhost(s, { x, y }, 6, s.palette.muted, false, ''),
    ],
    [
      overlays.hosts && serversElsewhere(scene).length > 0,
      'Served from above or below',
      (s, x, y) => {
        s.pen.fillStyle = s.palette.muted;
        paintHost(s.pen, x, y + 2, 3, s.palette.muted);
        paintServedFrom(s, x, y + 2, 3, true, s.palette.muted);
      },
    ],
    [
      scene.unserved.some((point) => isHere(scene, point)),
      'Not served',
      (s, x, y) => paintUnservedMark(s, x, y, 6),
    ],
    [[...faults].some((id) => pointsById(plan).has(id)), 'At fault', (s, x, y) => paintFault(s, x, y, 7)],
  ];
  const materials = materialsInUse(plan).map(materialEntry);
  return [
    ...(scene.heat ? heatEntries(scene) : []),
    ...(scene.speedMap ? speedEntries(scene.speedMap) : []),
    ...symbols.filter(([shown]) => shown).map(([, label, paint]) => ({ label, paint })),
    ...materials,
  ];
}

export function legendEntries(scene: Scene): LegendEntry[] {
  const { cells, contours } = signalShown(scene);
  const isOn = { ...scene.overlays, cells, contours, heat: false, speed: false };
  const shown = overlayEntries(scene).filter(([name]) => scene.aps.size > 0 && isOn[name]);
  return [...shown.map(([, entry]) => entry), ...symbolEntries(scene)];
}

export function scaleBarOf(
  { pxPerMetre }: Pick<Camera, 'pxPerMetre'>,
  units?: Units,
): { widthPx: number; label: string } {
  const metres = roundLength(50 / pxPerMetre, units);
  return { widthPx: metres * pxPerMetre, label: formatLength(metres, units) };
}
