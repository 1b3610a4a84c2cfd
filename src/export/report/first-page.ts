import { totalHosts } from '../../allocate/figures';
import { RoomWords } from '../../assess/places/room-words';
import { centreOf } from '../../geometry/box';
import { boxOfPolygon } from '../../geometry/polygon';
import { LIGHT } from '../../paint/palette';
import { isFloorArea } from '../../plan/edits/floor-area';
import { floorView } from '../../plan/floors';
import { activeLayoutOf, type Plan, type Room } from '../../plan/plan';
import { counted, withCommas } from '../../plan/words';
import { answerOf, type PlainAnswer } from '../../words/answer';
import { withApNames } from '../../words/fault-words';
import { moneyText } from '../../words/price-words';
import {
  type Block,
  beside,
  type Column,
  gap,
  heading,
  item,
  padded,
  ruled,
  stack,
  TINT,
  tableHead,
  tableRow,
  text,
} from './blocks';
import { overviewMap } from './overview-map';
import { floorNameOf, isScaleGuessed, type ReportData } from './report-data';
import { type Purchase, shoppingListOf } from './shopping';
import { ALARM, BODY, clipped, SMALL, STRONG } from './text';

const SPACING = 14;
const MOST_REMARKS = 4;
const GUESSED_SCALE =
  "The drawing's scale is only a guess. Measure one wall and set the scale before you buy anything.";

function roomWords(plan: Plan, room: Room): string {
  const rooms = new RoomWords(floorView(plan, room.floor));
  const words =
    isFloorArea(room) && !room.name ? 'the open floor' : rooms.of(room, centreOf(boxOfPolygon(room.polygon)));
  return [clipped(words, 70), floorNameOf(plan, room)].filter(Boolean).join(', ');
}

function title({ plan }: ReportData, date: string): Block {
  const layout = activeLayoutOf(plan);
  const kind = `Wi-Fi installation report${layout ? `, for the layout "${clipped(layout.name)}"` : ''}`;
  const top = beside(
    [
      text(kind, { ...STRONG, colour: LIGHT.accent }, 1),
      text(date, { ...BODY, colour: LIGHT.muted, align: 'right' }),
    ],
    [3, 1],
  );
  return ruled(stack([top, text(plan.name, { size: 26, bold: true }, 2), gap(6)], 2), LIGHT.ink, 1.2);
}

function figures({ plan }: ReportData, { served, covered, speed, weakest }: PlainAnswer): Block | undefined {
  const hosts = totalHosts(plan);
  const all = [
    covered && [covered, 'of the floor is covered'],
    hosts > 0 && [served ?? withCommas(hosts), 'people or devices served'],
    speed && !served && [speed.each, `each. ${speed.meaning}`],
    weakest &&
      plan.settings.radio.model === 'multi-wall' && [weakest.signal, `in the weakest spot: ${weakest.name}`],
  ].filter((figure) => Array.isArray(figure));
  if (all.length === 0) return undefined;
  const tiles = all.map(([figure, meaning]) =>
    padded(stack([text(figure, { size: 18, bold: true }, 1), text(meaning, SMALL, 4)]), 10, 0),
  );
  const shares = all.map(([, meaning]) => (meaning.length > 28 ? 1.3 : 1));
  return padded(beside(tiles, shares), 2, 9, TINT);
}

function verdict(data: ReportData, answer: PlainAnswer): Block {
  const { works, headline, wiring, price, faults, tips } = answer;
  const illegal = data.speed?.warnings.map((warning) => withApNames(data.scenes[0], warning)) ?? [];
  const guess = isScaleGuessed(data.plan) ? [GUESSED_SCALE] : [];
  const remarks = [
    ...[...guess, ...faults, ...illegal].map((fault) =>
      item('!', fault, { ...BODY, colour: LIGHT.danger }, 3),
    ),
    ...tips.map((tip) => item('•', tip.text, BODY, 3)),
  ];
  const left = remarks.length - MOST_REMARKS;
  const cost = price ? `, ${price.isTypical ? 'about ' : ''}${price.total}` : '';
  const lead = works
    ? text(`${headline}${cost}`, { size: 20, bold: true })
    : text(`Not ready to install: ${headline}, but the plan's needs are not met`, { ...ALARM, size: 18 });
  return stack(
    [
      stack([lead, text(wiring)], 2),
      figures(data, answer),
      remarks.length > 0 &&
        stack(
          left > 1
            ? [
                ...remarks.slice(0, MOST_REMARKS),
                item('', `And ${counted(left, 'more remark')}: see the editor.`, SMALL),
              ]
            : remarks,
          3,
        ),
    ],
    9,
  );
}

const SHOPPING: Column[] = [
  { title: 'Item', share: 6.2 },
  { title: 'Quantity', share: 1.1, align: 'right' },
  { title: 'Each', share: 1.3, align: 'right' },
  { title: 'Total', share: 1.4, align: 'right' },
];

function shoppingList({ plan, steps }: ReportData): Block {
  const { purchases, total, note } = shoppingListOf(plan, steps);
  const row = ({ what, detail, count, price, isOptional }: Purchase): Block =>
    tableRow(SHOPPING, [
      stack([text(what), ...detail.map((line) => text(line, SMALL, 3))]),
      `${isOptional ? 'up to ' : ''}${withCommas(count)}`,
      price === undefined ? text('not priced', { ...SMALL, align: 'right' }) : moneyText(plan, price),
      price === undefined ? '' : moneyText(plan, price * count),
    ]);
  return stack([
    heading('Shopping list'),
    tableHead(SHOPPING),
    ...purchases.map(row),
    total !== undefined &&
      tableRow(SHOPPING, ['Total for the access points', '', '', moneyText(plan, total)], STRONG),
    gap(5),
    text(note, SMALL),
  ]);
}

/** The verdict, the map and the shopping list. The map takes the height that the others leave. */
export const firstPage =
  (data: ReportData, date: string, height: number): Block =>
  (width) => {
    const answer = answerOf(data.scenes[0], (room) => roomWords(data.plan, room));
    const above = stack([title(data, date), answer ? verdict(data, answer) : undefined], SPACING);
    const below = shoppingList(data);
    const left = height - above(width).height - below(width).height - 2 * SPACING;
    return stack([above, overviewMap(data, left), below], SPACING)(width);
  };
