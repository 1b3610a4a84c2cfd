import type { ApRadio, Assessment, PlacedAp } from '../assess/assessment';
import { floorOf, storeyOf } from '../plan/floors';
import type { Plan } from '../plan/plan';
import { installCostOf, labelOf, setsItselfUp } from '../plan/plan';
import { METRES_PER } from '../plan/units';
import { kitOf, kitProblem } from '../plan/wifi';
import { rounded } from '../plan/words';
import { CONNECTION_WORDS, channelsText, channelText } from '../words/ap-words';

/** A heading, each AP's cell, and the cell in the last row. */
type ScheduleColumn = [
  title: string,
  cell: (ap: PlacedAp) => string | number | undefined,
  total?: string | number,
];

function parentCell(plan: Plan, aps: readonly PlacedAp[], { connection, parent, place }: PlacedAp): string {
  if (connection !== 'wireless') return connection === 'cable' ? 'Gateway' : CONNECTION_WORDS[connection];
  const above = aps.find(({ point }) => point === parent);
  if (!above) return '';
  const floor = floorOf(plan, above.place);
  return floor && floor !== floorOf(plan, place) ? `${above.name} (${labelOf(floor)})` : above.name;
}

/** What the installer needs of each AP: a header, a row each, and a total. New columns go at the end. */
export function scheduleOf(plan: Plan, { aps, people, shopping }: Assessment): string[][] {
  const { units = 'm', floors, settings } = plan;
  const length = (metres: number): string => rounded(metres / METRES_PER[units]);
  const rooms = new Map(plan.rooms.map((room) => [room.id, labelOf(room)]));
  // With walls all alike a range stands for no real power.
  const isReal = settings.radio.model === 'multi-wall';
  const hasWidth = isReal && !kitProblem(kitOf(settings));
  const settable = (radio?: ApRadio): number | undefined =>
    setsItselfUp(settings) ? undefined : radio?.powerDbm;
  const { each, total } = shopping.purchases.find(({ kind }) => kind === 'aps') ?? {};
  const installCost = aps.reduce((sum, { place }) => sum + installCostOf(place), 0);
  const all: (ScheduleColumn | false | undefined)[] = [
    ['No.', (ap) => ap.number],
    ['Name', (ap) => ap.name, 'Total'],
    floors && ['Floor', ({ place }) => labelOf(floors[storeyOf(plan, place)])],
    ['Room', ({ room }) => room && rooms.get(room)],
    [`x (${units})`, ({ place }) => length(place.x)],
    [`y (${units})`, ({ place }) => length(place.y)],
    [`Range (${units})`, ({ range }) => length(range)],
    isReal && ['Power (dBm)', ({ radio }) => settable(radio)],
    ['Host channel', ({ radio }) => radio && channelText(radio)],
    ['Backhaul channel', ({ linkRadios }) => channelsText(linkRadios)],
    hasWidth && ['Width (MHz)', ({ radio }) => radio?.channel && radio.widthMhz],
    ['Parent', (ap) => parentCell(plan, aps, ap)],
    ['Hops', (ap) => ap.hops],
    ['Load', (ap) => ap.people, people.served],
    ['Cost', ({ place }) => rounded(installCostOf(place), 4), rounded(installCost, 4)],
    ['Place', ({ placement }) => placement.words],
    ['Distance 1', ({ placement }) => placement.distances[0]],
    ['Distance 2', ({ placement }) => placement.distances[1]],
    ['Order', (ap) => ap.order],
    ['Link signal (dBm)', ({ link }) => link?.signal?.dbm],
    ['Least link signal (dBm)', ({ link }) => link?.signal?.leastDbm],
    ['Link band (GHz)', ({ linkRadios }) => linkRadios[0]?.band],
    ['Link power (dBm)', ({ linkRadios }) => settable(linkRadios[0])],
    ['Price', () => each?.amount, total?.amount],
    ['Currency', () => each?.currency, total?.currency],
  ];
  const columns = all.filter((column) => Array.isArray(column));
  return [
    columns.map(([title]) => title),
    ...aps.map((ap) => columns.map(([, cell]) => String(cell(ap) ?? ''))),
    columns.map(([, , sum]) => String(sum ?? '')),
  ];
}
