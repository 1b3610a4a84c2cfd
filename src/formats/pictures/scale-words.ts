import { counted, listed } from '../../plan/words';
import type { VoterKind } from '../../trace/scale/votes';
import type { TextLine } from '../../trace/text/read-text';
import type { FoundScale } from './picture-reader';

const NAMES: Record<VoterKind, string> = {
  size: 'room size',
  area: 'room area',
  total: 'floor area',
  dimension: 'dimension line',
  bar: 'scale bar',
  ratio: 'stated scale',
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
      const lines = [...new Set(voters.filter((voter) => voter.kind === kind).map(({ line }) => line))];
      // Points are often not read, and a number without its point would puzzle.
      const worth = ({ text, confidence }: TextLine): number =>
        confidence + 50 * (text.match(/\d[.,]\d/g)?.length ?? 0);
      const { text } = lines.reduce((best, line) => (worth(line) > worth(best) ? line : best));
      const figures = text.replace(/^\D*|\)$/g, '').slice(0, 30);
      if (/\d{3}/.test(figures) && !/\d[.,]\d/.test(figures)) return counted(lines.length, NAMES[kind]);
      return `${counted(lines.length, NAMES[kind])} (${lines.length > 1 ? 'such as ' : ''}"${figures}")`;
    }),
  );
}
