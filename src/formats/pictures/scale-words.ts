import { counted, listed } from '../../plan/words';
import { linesBehind, type VoterKind } from '../../trace/scale/votes';
import type { FoundScale } from './picture-reader';

const NAMES: Record<VoterKind, string> = {
  size: 'room size',
  area: 'room area',
  total: 'floor area',
  dimension: 'dimension line',
  bar: 'scale bar',
  ratio: 'stated scale',
};

const AREA = /(?<![\w.,])\d{1,4}(?:[.,]\d+ ?(?:m²|sq\.? ?m)|(?:\.\d)? ?sq\.? ?ft)/i;
/** Figures that are fit to quote. Points and foot marks are often misread, and what is left would puzzle. */
const CLEAN: Record<VoterKind, RegExp> = {
  size: /(?<![\w.,'])(?:\d+[.,]\d+ ?m? ?x ?\d+[.,]\d+ ?m?|\d+'\d+"? ?x ?\d+'\d+)(?![\d'])/i,
  area: AREA,
  total: AREA,
  dimension: /^\d+[.,]\d+$/,
  bar: /\d+ ?(?:m|ft)$/i,
  ratio: /1 ?[:/] ?\d+/,
};

/** What a scale rests on, to follow "from". */
export function scaleSourceText({
  voters,
  doors = [],
}: Pick<FoundScale, 'voters'> & Partial<FoundScale>): string {
  if (voters.length === 0)
    return doors.length > 0 ? `the widths of ${counted(doors.length, 'door')}` : 'the usual size of a room';
  const kinds = [...new Set(voters.map(({ kind }) => kind))];
  return listed(
    kinds.map((kind) => {
      const lines = linesBehind({ voters: voters.filter((voter) => voter.kind === kind) });
      const [example] = lines
        .toSorted((a, b) => b.confidence - a.confidence)
        .flatMap(
          ({ text }) => CLEAN[kind].exec(text.replace(/(?<=\d ?m)[2?*#¢’'"®>](?!\d)/, '²'))?.[0] ?? [],
        );
      const count = counted(lines.length, NAMES[kind]);
      return example ? `${count} (${lines.length > 1 ? 'such as ' : ''}"${example}")` : count;
    }),
  );
}
