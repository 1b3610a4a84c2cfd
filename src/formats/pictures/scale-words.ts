import { counted, listed } from '../../plan/words';
import type { VoterKind } from '../../trace/scale/votes';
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
      const { text } = lines.reduce((best, line) => (line.confidence > best.confidence ? line : best));
      return `${counted(lines.length, NAMES[kind])} (${lines.length > 1 ? 'such as ' : ''}"${text.replace(/^\((.*)\)$/, '$1').slice(-40)}")`;
    }),
  );
}
