import type { Fault } from '../allocate/fault';
import type { Violation } from '../allocate/violation';
import type { Band } from '../plan/signal';
import type { Illegality } from '../speed/estimate';

/** The layout keeps the plan's rules, but the answer may not be what it seems. */
export type Doubt =
  | Illegality
  | ({ points: string[] } & (
      | {
          kind:
            | 'guessed-scale'
            | 'guessed-floors'
            | 'doubtful-floor'
            | 'strays'
            | 'impossible-kit'
            | 'line-too-slow'
            | 'no-racks'
            | 'too-many-devices';
        }
      | { kind: 'unknown-channel'; channel: number; band: Band }
      | { kind: 'relinked'; violation: Violation }
    ));

/** A weakness, with something to be done about it. */
export interface Tip {
  kind: (typeof TIP_KINDS)[number];
  points: string[];
}

/** The weightiest first. */
const TIP_KINDS = [
  'outdoors',
  'bad-place',
  'unused-cable',
  'weak-link',
  'dark-key-room',
  'slow',
  'slow-line',
  'dark',
  'device-limit',
  'router-alone',
  'too-close',
  'many-hops',
  'narrow-link',
  'weather-radar',
  'assumed-sockets',
  'unchecked-speed',
] as const;

/** `points` are the ids of those that it is about. `words/` puts it into a sentence. */
export type Finding = (Fault & { level: 'fault' }) | (Doubt & { level: 'doubt' }) | (Tip & { level: 'tip' });

export const asFault = (fault: Fault): Finding => ({ ...fault, level: 'fault' });
export const asDoubt = (doubt: Doubt): Finding => ({ ...doubt, level: 'doubt' });

/** None if there is no point to say it of. */
export const tipOn = (kind: Tip['kind'], points: string[]): Finding[] =>
  points.length > 0 ? [{ level: 'tip', kind, points }] : [];

/** All else rests on these. */
export const isOfTheDrawing = ({ kind }: Finding): boolean =>
  kind === 'guessed-scale' || kind === 'guessed-floors' || kind === 'doubtful-floor' || kind === 'strays';

function rankOf(finding: Finding): number {
  if (finding.level === 'tip') return 2 + TIP_KINDS.indexOf(finding.kind);
  return isOfTheDrawing(finding) ? -1 : finding.level === 'fault' ? 0 : 1;
}

export const withFindings = <T extends { findings: Finding[] }>(holder: T, more: Finding[]): T => ({
  ...holder,
  findings: [...holder.findings, ...more].sort((a, b) => rankOf(a) - rankOf(b)),
});
