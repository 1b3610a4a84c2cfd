import { isWired } from '../assess/assessment';
import { cornersOf, type Polygon, rectangleBetween } from '../geometry/polygon';
import { materialsInUse } from '../plan/catalogues/materials';
import { holdsRacks, isAssumedSocket, pointsById, setsItselfUp, type Units } from '../plan/plan';
import { needsSignal } from '../plan/spots';
import { formatLength, roundLength } from '../plan/units';
import type { Camera } from '../scene/camera';
import type { MapName, Overlay } from '../scene/overlays';
import type { Scene } from '../scene/scene';
import { SPEED_BANDS } from '../scene/speed-bands';
import type { SpeedMap } from '../scene/speed-map';
import { DEMAND_LABELS } from '../words/speed-words';
import { paintHole, paintRacks, tintUnused } from './building/floor';
import { strokeMaterial } from './building/materials';
import { paintGhost, paintServedFrom, serversElsewhere } from './building/other-floors';
import { coloursHosts, paintAssumedSocket, paintBattery, paintFault, paintHost } from './building/points';
import { apsHere, isHere } from './building/storeys';
import { paintArrow } from './layout/arrows';
import { cablesHere, paintCable } from './layout/cables';
import { NARROW_DASH, traceNarrowHost } from './layout/narrow';
import { paintLink, paintMarker } from './layout/overlays';
import { paintUnservedMark, tintCell } from './maps/cells';
import { requirementText, signalScaleOf, speedSpanText } from './maps/scales';
import { mapsShown } from './maps/shown';
import { paintDarkFloor, paintGrade } from './maps/signal-map';
import { tintBand } from './maps/speed-map';
import { faded, fill, type Surface, stroke, traceCircle, traceRect } from './surface';

export const SWATCH_WIDTH = 36;
export const SWATCH_HEIGHT = 22;

export interface LegendEntry {
  label: string;
  /** For a page that claims no real signal. */
  withoutDbm?: string;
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

/** A sample of a map, whose painter takes outlines in metres. */
const sample =
  (paint: (surface: Surface, outlines: Polygon[]) => void): LegendEntry['paint'] =>
  (surface, x, y) => {
    const camera = { pxPerMetre: 1, left: 0, top: 0, widthPx: x + 20, heightPx: y + 20 };
    paint({ ...surface, camera }, [rectangleBetween({ x: x - 13, y: y - 7 }, { x: x + 13, y: y + 7 })]);
  };

const CELLS_ENTRY: LegendEntry = {
  label: 'Where each AP is the strongest',
  paint: (s, x, y) => {
    for (const i of [0, 1]) patch(() => tintCell(s, s.palette.aps[i]), 13)(s, x - 6.5 + 13 * i, y);
  },
};

const DARK_ENTRY: LegendEntry = { label: 'Under the required signal', paint: sample(paintDarkFloor) };

type Switch = Exclude<Overlay, MapName | 'outdoors'>;

export const OVERLAY_ENTRIES: Record<Switch, LegendEntry> = {
  aps: {
    label: 'Access point (AP)',
    paint: (s, x, y) => paintMarker(s, { x, y }, 9, s.palette.aps[0], false, '2'),
  },
  contours: {
    label: 'Contour: how far each AP reaches',
    paint: ({ pen, palette }, x, y) => {
      pen.beginPath();
      traceCircle(pen, x, y, 8);
      faded(pen, 0.12, () => fill(pen, palette.aps[0]));
      stroke(pen, palette.aps[0], 1);
    },
  },
  tree: {
    label: 'Wireless link, towards the cable',
    paint: (s, x, y) => paintLink(s, { x: x - 17, y }, { x: x + 18, y }, { width: 1.5 }),
  },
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
    label: 'People, coloured by their AP',
    paint: (s, x, y) => paintDots(s, x, y, s.palette.aps.slice(0, 3)),
  },
  spokes: {
    label: 'Lines from people to their AP',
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

function paintThreshold({ pen, palette }: Surface, x: number, y: number): void {
  pen.fillStyle = palette.ink;
  pen.fillRect(x + 8, y - 9, 2.5, 18);
}

/** Strongest first, with the requirement marked where it falls. */
function heatEntries({ plan }: Scene): LegendEntry[] {
  const { radio } = plan.settings;

  return signalScaleOf(radio).flatMap(({ grade, name, span }) => [
    {
      label: `${name}: ${span}`,
      withoutDbm: name,
      paint: sample((s, outlines) => paintGrade(s, outlines, grade)),
    },
    ...(grade === 'fair'
      ? [{ label: requirementText(radio), withoutDbm: 'Required', paint: paintThreshold }]
      : []),
  ]);
}

const speedEntries = ({ demand }: SpeedMap): LegendEntry[] =>
  SPEED_BANDS[demand]
    .map((_, band, { length }) => ({
      label:
        speedSpanText(demand, band) +
        (band === length - 1 ? ` (${DEMAND_LABELS[demand].toLowerCase()})` : ''),
      paint: patch((s) => tintBand(s, band)),
    }))
    .reverse();

export const RACKS_ENTRY: LegendEntry = {
  label: 'Racks',
  paint: sample((surface, outlines) => paintRacks(surface, outlines.map(cornersOf))),
};

export const CABLE_ENTRY: LegendEntry = {
  label: 'Cable to run from a wired socket; at a ring it changes floors',
  paint: (surface, x, y) =>
    paintCable(surface, [
      { x: x - 15, y },
      { x: x + 15, y },
    ]),
};

export const materialEntry = (label: string): LegendEntry => ({
  label,
  paint: (surface, x, y) => {
    surface.pen.beginPath();
    surface.pen.moveTo(x - 11, y);
    surface.pen.lineTo(x + 11, y);
    strokeMaterial(surface, label, 1);
  },
});

/** The switches that would change something in this scene. */
export function overlayEntries(scene: Scene): [Switch, LegendEntry][] {
  const { traffic, speed, overlays } = scene;
  const applies: Partial<Record<Switch, boolean>> = {
    channels: Boolean(traffic && !speed),
    planned: Boolean(speed) && !setsItselfUp(scene.plan.settings),
    hosts: !overlays.heat && !overlays.speed,
  };
  return (Object.entries(OVERLAY_ENTRIES) as [Switch, LegendEntry][]).filter(
    ([name]) => applies[name] ?? true,
  );
}

/** The symbols on this plan that have no switch. */
export function symbolEntries(scene: Scene): LegendEntry[] {
  const { plan, aps, faults, overlays } = scene;
  const all = [...aps.values()];
  const has = (test: (point: Scene['plan']['points'][number]) => unknown): boolean => plan.points.some(test);
  const symbols: [shown: boolean, label: string, paint: LegendEntry['paint']][] = [
    [
      overlays.aps && all.some(isWired),
      all.some(({ connection }) => connection === 'supposed-cable') ? 'AP that needs the cable' : 'Wired AP',
      (s, x, y) => paintMarker(s, { x, y }, 4, s.palette.muted, true, ''),
    ],
    [
      has((p) => p.hosts),
      'People: a place that needs Wi-Fi',
      (s, x, y) => paintDots(s, x, y, [s.palette.muted]),
    ],
    [
      has((p) => p.hosts === 0),
      'Needs signal, but has no devices',
      (s, x, y) => paintHost(s.pen, x, y, 3.5, s.palette.muted, 0),
    ],
    [has((p) => p.battery && !isAssumedSocket(p)), 'Power socket', (s, x, y) => paintBattery(s, x, y, 2, {})],
    [has(isAssumedSocket), 'Assumed power socket', (s, x, y) => paintAssumedSocket(s, x, y, 2.5)],
    [
      has((p) => p.battery?.gateway && !(overlays.aps && aps.has(p.id))),
      'Socket with a network cable',
      (s, x, y) => paintBattery(s, x, y, 2, { gateway: true }),
    ],
    [cablesHere(scene).length > 0, CABLE_ENTRY.label, CABLE_ENTRY.paint],
    [
      scene.arrows.some(({ from, to }) => isHere(scene, from) || isHere(scene, to)),
      'What to change',
      (s, x, y) => paintArrow(s, { x: x - 14, y }, { x: x + 14, y }),
    ],
    [has((p) => p.battery?.pinned), 'Pinned', (s, x, y) => paintBattery(s, x, y, 3, { pinned: true })],
    [
      overlays.tree && all.some(({ link }) => link?.signal?.isNarrow),
      'Link only just makes it',
      (s, x, y) => paintLink(s, { x: x - 13, y }, { x: x + 13, y }, { width: 2, dash: NARROW_DASH }),
    ],
    [
      coloursHosts(scene) && scene.narrowHosts.length > 0,
      'Only just reached',
      (s, x, y) => {
        paintDots(s, x, y, [s.palette.muted]);
        s.pen.beginPath();
        traceNarrowHost(s.pen, x, y, 6);
        stroke(s.pen, s.palette.muted, 1);
      },
    ],
    [Boolean(mapsShown(scene).dark ?? scene.speedMap?.dark.length), DARK_ENTRY.label, DARK_ENTRY.paint],
    [plan.rooms.some(holdsRacks), RACKS_ENTRY.label, RACKS_ENTRY.paint],
    [
      plan.rooms.some((room) => !needsSignal(room) && !room.void && !holdsRacks(room)),
      'Needs no signal',
      patch(tintUnused),
    ],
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
  return [...symbols.filter(([shown]) => shown).map(([, label, paint]) => ({ label, paint })), ...materials];
}

/** The key to the map alone. */
function mapEntries(scene: Scene): LegendEntry[] {
  const { heat, speedMap, cells } = mapsShown(scene);
  return [
    ...(heat ? heatEntries(scene) : []),
    ...(speedMap ? speedEntries(speedMap) : []),
    ...(cells ? [CELLS_ENTRY] : []),
  ];
}

export function legendEntries(scene: Scene): LegendEntry[] {
  const isOn = { ...scene.overlays, contours: mapsShown(scene).contours };
  const shown = overlayEntries(scene).filter(([name]) => scene.aps.size > 0 && isOn[name]);
  return [...mapEntries(scene), ...shown.map(([, entry]) => entry), ...symbolEntries(scene)];
}

export function scaleBarOf(
  { pxPerMetre }: Pick<Camera, 'pxPerMetre'>,
  units?: Units,
): { widthPx: number; label: string } {
  const metres = roundLength(50 / pxPerMetre, units);
  return { widthPx: metres * pxPerMetre, label: formatLength(metres, units) };
}
