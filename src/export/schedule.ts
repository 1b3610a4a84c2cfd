import { type Step, stepsOf, tuningText } from '../assess/places/steps';
import type { Installation } from '../editor/files/installation';
import type { Scene } from '../editor/view/scene';
import { floorOf, floorView } from '../plan/floors';
import { roomAt } from '../plan/lookup';
import { installCostOf, labelOf, type OnFloor } from '../plan/plan';
import { powerForRange } from '../plan/signal';
import { METRES_PER } from '../plan/units';
import { rounded } from '../plan/words';

const SITE_COLUMNS = [
  'Place',
  'Distance 1',
  'Distance 2',
  'Order',
  'Link signal (dBm)',
  'Least link signal (dBm)',
];

function siteCells({ words, distances, order, uplink }: Step): string[] {
  const { expectedDbm, leastDbm } = uplink?.signal ?? {};
  return [words, distances[0], distances[1], order, expectedDbm, leastDbm].map((cell) => String(cell ?? ''));
}

/** What the installer needs of each AP: a header, a row each, and a total. */
export function scheduleOf(
  { building: plan, aps }: Pick<Scene, 'building' | 'aps'>,
  installation: Installation,
): string[][] {
  const { radios, speed } = installation;
  const onSite = new Map(stepsOf(plan, aps, installation).map((step) => [step.ap.point, siteCells(step)]));
  const { radio } = plan.settings;
  const units = plan.units ?? 'm';
  const all = [...aps.values()];
  const length = (metres: number): string => rounded(metres / METRES_PER[units]);
  // With walls all alike a range stands for no real power.
  const ifReal = (cell: string): string[] => (radio.model === 'multi-wall' ? [cell] : []);
  const floorCell = (place: OnFloor): string[] => {
    const floor = floorOf(plan, place);
    return floor ? [labelOf(floor)] : [];
  };
  const parentCell = (child: OnFloor, point: string | null): string => {
    const parent = aps.get(point ?? '');
    if (!parent) return '';
    const floor = floorOf(plan, parent.place);
    return floor && floor !== floorOf(plan, child) ? `${parent.name} (${labelOf(floor)})` : parent.name;
  };
  const rows = all.map(({ number, name, point, place, range, depth, load, parent }) => {
    const room = roomAt(floorView(plan, place.floor), place);
    const { host, links = [], parent: planned } = radios.get(point) ?? {};
    const above = planned ?? parent;
    return [
      String(number),
      name,
      ...floorCell(place),
      room ? labelOf(room) : '',
      ...[place.x, place.y, range].map(length),
      ...ifReal(String(powerForRange(radio, range))),
      host ? tuningText(host) : '',
      links.map(tuningText).join(' + '),
      ...(speed ? [String(host?.widthMhz ?? '')] : []),
      depth === 0 ? 'Gateway' : depth === undefined ? 'No route' : parentCell(place, above),
      String(depth ?? ''),
      String(load),
      rounded(installCostOf(place), 4),
      ...(onSite.get(point) ?? []),
    ];
  });
  const header = [
    'No.',
    'Name',
    ...(plan.floors ? ['Floor'] : []),
    'Room',
    `x (${units})`,
    `y (${units})`,
    `Range (${units})`,
    ...ifReal('Power (dBm)'),
    'Host channel',
    'Backhaul channel',
    ...(speed ? ['Width (MHz)'] : []),
    'Parent',
    'Hops',
    'Load',
    'Cost',
  ];
  const sums = [
    all.reduce((sum, ap) => sum + ap.load, 0),
    all.reduce((sum, ap) => sum + installCostOf(ap.place), 0),
  ];
  return [
    [...header, ...SITE_COLUMNS],
    ...rows,
    [
      '',
      'Total',
      ...header.slice(4).map(() => ''),
      ...sums.map((sum) => rounded(sum, 4)),
      ...SITE_COLUMNS.map(() => ''),
    ],
  ];
}
