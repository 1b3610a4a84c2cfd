import { LIGHT } from '../../paint/palette';
import type { Plan } from '../../plan/plan';
import type { OptionCard, QuotedOptions } from '../../words/option-words';
import type { Block, Column } from './blocks';
import { gap, stack, TINT, tableRow, text } from './blocks';
import { BODY, clipped, SMALL, STRONG } from './text';

/** "For Ada Ltd, from Brown & Sons". */
export function parties({ quote }: Plan): Block | undefined {
  const [client, installer] = [quote?.client?.trim(), quote?.installer?.trim()];
  const parts = [
    client && `For ${clipped(client, 80)}`,
    installer && `${client ? 'from' : 'From'} ${clipped(installer, 80)}`,
  ];
  return client || installer ? text(parts.filter(Boolean).join(', '), BODY, 2) : undefined;
}

const ROWS: [label: string, cell: (card: OptionCard) => string | undefined][] = [
  ['Speed each, all busy', ({ speed }) => speed],
  ['Floor covered', ({ covered }) => covered],
  ['Takes', ({ aps, kit, cables }) => `${aps}, ${kit}. ${cables}.`],
];

export function optionsTable({ cards, reason }: QuotedOptions): Block {
  const columns: Column[] = [
    { title: '', share: 1 },
    ...cards.map(({ title }) => ({ title, share: 3.6 / cards.length })),
  ];
  const heads = cards.map(({ title, price, isThisOne }) =>
    stack([
      text(`${title}: ${price}`, STRONG),
      isThisOne && text('The one in this report', { ...SMALL, colour: LIGHT.accent }),
    ]),
  );
  const rows = ROWS.filter(([, cell]) => cards.some(cell)).map(([label, cell]) =>
    tableRow(columns, [text(label, SMALL), ...cards.map((card) => text(cell(card) ?? '', BODY, 3))]),
  );
  return stack([
    tableRow(columns, [text('Options', STRONG), ...heads], BODY, TINT),
    ...rows,
    gap(3),
    text(reason, SMALL, 2),
  ]);
}
