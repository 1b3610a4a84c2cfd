import type { PackPurchase, Purchase } from '../../assess/assessment';
import { LIGHT } from '../../paint/palette';
import type { Price } from '../../plan/kit-facts';
import { activeLayoutOf } from '../../plan/plan';
import { counted, listed, withCommas } from '../../plan/words';
import type { PlainAnswer } from '../../words/answer';
import { leadOf } from '../../words/answer';
import { NOT_KNOWN } from '../../words/floor-words';
import { moneyText, packName } from '../../words/price-words';
import { priceNote, purchaseText } from '../../words/shopping-words';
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
import type { Pages } from './pages';
import { optionsTable, parties } from './quote';
import type { ReportData } from './report-data';
import { ALARM, BODY, clipped, SMALL, STRONG } from './text';

const SPACING = 14;
const MOST_REMARKS = 4;

export function title({ plan, assessment, options }: ReportData, date: string): Block {
  const layout = assessment.isByHand && activeLayoutOf(plan);
  const kind = assessment.isOwned
    ? 'Improving your Wi-Fi'
    : `Wi-Fi ${options ? 'quote and ' : ''}installation report${layout ? `, for the layout "${clipped(layout.name)}"` : ''}`;
  const top = beside(
    [
      text(kind, { ...STRONG, colour: LIGHT.accent }, 1),
      text(date, { ...BODY, colour: LIGHT.muted, align: 'right' }),
    ],
    [3, 1],
  );
  return ruled(
    stack([top, text(plan.name, { size: 26, bold: true }, 2), parties(plan), gap(6)], 2),
    LIGHT.ink,
    1.2,
  );
}

function figures(
  { plan, assessment }: ReportData,
  { served, covered, speed, onePerson, weakest }: PlainAnswer,
): Block | undefined {
  const hosts = assessment.people.total;
  const alone = onePerson && [onePerson.typical, 'for one person alone, in a typical room'];
  const all = [
    covered && [covered, covered === NOT_KNOWN ? 'how much is covered' : 'of the floor is covered'],
    hosts > 0 && [served ?? withCommas(hosts), hosts === 1 ? 'person served' : 'people served'],
    onePerson?.comesFirst && alone,
    speed && [speed.each, `each. ${speed.meaning}`],
    !onePerson?.comesFirst && alone,
    weakest &&
      plan.settings.radio.model === 'multi-wall' && [weakest.signal, `in the weakest spot: ${weakest.name}`],
  ].filter((figure) => Array.isArray(figure));
  if (all.length === 0) return undefined;
  const size = all.length > 4 ? 15 : 18;
  const tiles = all.map(([figure, meaning]) =>
    padded(stack([text(figure, { size, bold: true }, 1), text(meaning, SMALL, 5)]), 10, 0),
  );
  const shares = all.map(([, meaning]) => (meaning.length > 28 ? 1.3 : 1));
  return padded(beside(tiles, shares), 2, 9, TINT);
}

function verdict(data: ReportData, answer: PlainAnswer): Block {
  const { works, headline, wiring, keyRooms, findings } = answer;
  const remarks = findings.map(({ level, text: words }) =>
    level === 'tip' ? item('•', words, BODY, 3) : item('!', words, { ...BODY, colour: LIGHT.danger }, 3),
  );
  const left = remarks.length - MOST_REMARKS;
  const lead = works
    ? text(leadOf(answer), { size: 20, bold: true })
    : text(`Not ready to install: ${headline}, but the plan's needs are not met`, { ...ALARM, size: 18 });
  return stack(
    [
      stack([lead, text(wiring)], 2),
      figures(data, answer),
      data.cheaper !== undefined && text(data.cheaper, STRONG, 3),
      answer.leftOut !== undefined && text(answer.leftOut, SMALL, 1),
      keyRooms.length > 0 &&
        text(
          `For one person where it matters most: ${listed(
            keyRooms.map(({ name, verdict }) => `${clipped(name)}, ${verdict}`),
            6,
          )}.`,
          BODY,
          3,
        ),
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

export function shoppingList(
  { plan, assessment: { aps, shopping } }: ReportData,
  { price }: PlainAnswer,
): Block[] {
  const withPence = shopping.purchases
    .flatMap((purchase) => [purchase, ...(purchase.packs ?? [])])
    .some(({ each, total }) => [each, total].some((sum) => sum && !Number.isInteger(sum.amount)));
  const money = (sum: Price): string => moneyText(plan, sum, withPence);
  const packRow = ({ size, count, each, total }: PackPurchase): Block =>
    tableRow(SHOPPING, [`Buy as: ${packName(size)}`, withCommas(count), money(each), money(total)]);
  const row = (purchase: Purchase): Block => {
    const { count, each, total, packs, isOptional } = purchase;
    const [what, ...detail] = purchaseText(plan, aps, purchase);
    return tableRow(SHOPPING, [
      stack([text(what), ...detail.map((line) => text(line, SMALL, 3))]),
      `${isOptional ? 'up to ' : ''}${withCommas(count)}`,
      each ? money(each) : packs ? '' : text('not priced', { ...SMALL, align: 'right' }),
      total && !packs ? money(total) : '',
    ]);
  };
  return [
    stack([heading('Shopping list'), tableHead(SHOPPING)]),
    ...shopping.purchases.flatMap((purchase) => [row(purchase), ...(purchase.packs ?? []).map(packRow)]),
    price &&
      tableRow(
        SHOPPING,
        [
          shopping.purchases.some(({ kind, total }) => total && kind !== 'aps')
            ? 'Total'
            : 'Total for the access points',
          '',
          '',
          price.total,
        ],
        STRONG,
      ),
    gap(5),
    text(priceNote(plan, price, shopping.purchases), SMALL),
  ].filter((block) => block !== undefined);
}

/** Less than this is too small to read. */
const LEAST_MAP_HEIGHT = 260;

/** The verdict, the map and the shopping list. The map takes the height that the others leave; a long list goes overleaf. */
export function addFirstPage(pages: Pages, data: ReportData, answer: PlainAnswer, date: string): void {
  const heightOf = (block: Block): number => block(pages.innerWidth).height + SPACING;
  const above = stack(
    [title(data, date), verdict(data, answer), data.options && optionsTable(data.options)],
    SPACING,
  );
  const list = shoppingList(data, answer);
  const forMap = pages.innerHeight - heightOf(above);
  const besideList = forMap - heightOf(stack(list));
  const isShared = besideList >= LEAST_MAP_HEIGHT;
  pages.add(
    stack([above, overviewMap(data, isShared ? besideList : forMap), isShared && stack(list)], SPACING),
  );
  if (isShared) return;
  pages.breakPage();
  for (const row of list) pages.add(row, 0, row === list[0] ? undefined : tableHead(SHOPPING));
}
