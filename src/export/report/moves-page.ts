import { adviceIn } from '../../assess/counsel';
import { LIGHT } from '../../paint/palette';
import { changesSoFar, originalOf } from '../../plan/edits/owned';
import { readingsInBand } from '../../plan/edits/readings';
import { counted } from '../../plan/words';
import type { Arrow } from '../../scene/arrows';
import { arrowsOf } from '../../scene/arrows';
import type { PlainAnswer } from '../../words/answer';
import type { NameOf } from '../../words/ap-words';
import { namesIn } from '../../words/ap-words';
import type { Comparison } from '../../words/step-words';
import {
  advicePriceText,
  BEST_WITH_OWN,
  changeText,
  comparisonsOf,
  NOTHING_HELPS,
  OUTDONE,
  PICK_ONE,
  ROOM_FIGURES,
  roomComparisonsOf,
} from '../../words/step-words';
import type { Block, Column } from './blocks';
import { gap, heading, item, stack, tableHead, tableRow, text } from './blocks';
import { shoppingList, title } from './first-page';
import { overviewMap } from './overview-map';
import type { Pages } from './pages';
import type { ReportData } from './report-data';
import { BODY, SMALL, STRONG } from './text';

const MAP_HEIGHT = 380;
const SPACING = 12;

function table(first: string, rows: Comparison[]): Block | false {
  const columns: Column[] = [
    { title: first, share: 5 },
    { title: 'Before', share: 1.4, align: 'right' },
    { title: 'After', share: 1.4, align: 'right' },
  ];
  return rows.length > 0 && stack([tableHead(columns), ...rows.map((row) => tableRow(columns, row))]);
}

interface Moves {
  blocks: (Block | false)[];
  arrows: Arrow[];
}

/** The steps that were applied, against the layout that the user has. */
function applied({ plan, assessment, owner }: ReportData): Moves | undefined {
  if (!owner?.original) return undefined;
  const changes = changesSoFar(plan);
  const numbers = new Map(
    plan.apLabels
      ?.filter(({ layout }) => layout === originalOf(plan)?.id)
      .map(({ point, number }) => [point, `AP ${number}`]),
  );
  const lines = changes.map((change) => {
    const nameOf: NameOf = (point) =>
      change.kind === 'remove'
        ? (numbers.get(point) ?? 'the node that is marked')
        : namesIn(assessment)(change.kind === 'move' ? change.to : point);
    const at = change.kind === 'move' ? change.to : change.kind === 'add' && change.point;
    const placement = assessment.aps.find(({ point }) => point === at)?.placement;
    return {
      words: changeText(plan, change, nameOf),
      place: placement && [placement.words, ...placement.distances].join('; '),
    };
  });
  const { now } = owner.counsel;
  return {
    arrows: arrowsOf(plan, changes),
    blocks: [
      stack(
        [
          heading('What to do'),
          ...lines.flatMap(({ words, place }, i) => [
            item(`${i + 1}.`, `${words}.`, STRONG),
            ...(place ? [item('', `${place}.`, BODY)] : []),
          ]),
        ],
        3,
      ),
      table('', comparisonsOf(plan, owner.original, now)),
      table(ROOM_FIGURES, roomComparisonsOf(plan, owner.original, now)),
    ],
  };
}

/** With nothing applied yet, the steps to choose from. */
function advised({ plan, assessment, owner }: ReportData): Moves {
  const { now, steps = [], best } = owner?.counsel ?? {};
  const all = adviceIn({ steps, best });
  if (!now || all.length === 0) return { arrows: [], blocks: [text(NOTHING_HELPS)] };
  const lines = all.map((advice, i) =>
    stack([
      item(
        `${String.fromCharCode(65 + i)}.`,
        `${advice === best ? `${BEST_WITH_OWN}. ` : ''}${advice.changes.map((change) => changeText(plan, change, namesIn(assessment))).join('. ')}. ${advicePriceText(plan, advice)}.${advice.isOutdone ? ` ${OUTDONE}` : ''}`,
        STRONG,
      ),
      item(
        '',
        comparisonsOf(plan, now, advice.after)
          .map(([what, from, to]) => `${what}: from ${from} to ${to}.`)
          .join(' '),
        BODY,
      ),
    ]),
  );
  return {
    arrows: arrowsOf(plan, all[0].changes),
    blocks: [
      stack([heading('What to change'), text(`${PICK_ONE} The map shows A.`, SMALL), ...lines], 4),
      table(`After A. ${ROOM_FIGURES}`, roomComparisonsOf(plan, now, all[0].after)),
    ],
  };
}

/** For somebody who has the network already: what is wrong, what to move, and only what must be bought. */
export function addMovesPage(pages: Pages, data: ReportData, answer: PlainAnswer, date: string): void {
  const { plan, assessment, scenes } = data;
  const done = applied(data);
  const {
    arrows,
    blocks: [steps, ...tables],
  } = done ?? advised(data);
  const troubles = answer.findings.map(({ level, text: words }) =>
    item('•', words, level === 'tip' ? BODY : { ...BODY, colour: LIGHT.danger }, 3),
  );
  const readings = readingsInBand(plan).length;
  const basis = readings
    ? `from the walls, corrected by ${counted(readings, 'reading')}`
    : 'from the walls alone, and may be 5 to 8 dB off';
  const verdict = stack(
    [
      text(done ? 'After the changes' : 'As it is now', SMALL),
      text(answer.headline, { size: 18, bold: true }, 2),
      ...troubles,
    ],
    3,
  );
  const map = overviewMap({ ...data, scenes: scenes.map((scene) => ({ ...scene, arrows })) }, MAP_HEIGHT);
  const toBuy =
    assessment.shopping.purchases.length > 0
      ? stack(shoppingList(data, answer))
      : done && text('There is nothing to buy.', STRONG);
  const note = text(
    `The signal is predicted ${basis}. North is the top of the map. Keep close to a marked place, and on its side of the walls. After each move, give the kit a quarter of an hour to settle, and run a speed test where it was bad.`,
    SMALL,
  );
  for (const block of [title(data, date), verdict, steps, stack([gap(2), map]), toBuy, note, ...tables])
    if (block) pages.add(block, SPACING);
}
