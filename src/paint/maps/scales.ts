import type { Demand } from '../../plan/mbps';
import type { Radio } from '../../plan/plan';
import { marginDbOf, neededDbmOf, requiredDbmOf } from '../../plan/signal';
import { type Grade, gradesOf } from '../../plan/signal-grades';
import { SPEED_BANDS } from '../../scene/speed-bands';
import { dbmText, levelText } from '../../words/signal-words';

export interface SignalStep {
  grade: Grade;
  name: string;
  leastDbm: number;
  /** "−56 to −51 dBm". */
  span: string;
}

/** Strongest first. */
export const signalScaleOf = (radio: Radio): SignalStep[] =>
  gradesOf(radio).map(({ grade, leastDbm }, i, grades) => {
    const above = grades[i - 1]?.leastDbm;
    const span =
      i === 0
        ? `${dbmText(leastDbm)} and up`
        : leastDbm === -Infinity
          ? `under ${dbmText(above)}`
          : `${levelText(leastDbm)} to ${dbmText(above)}`;
    return { grade, name: grade[0].toUpperCase() + grade.slice(1), leastDbm, span };
  });

export function requirementText(radio: Radio): string {
  const required = `Required: ${dbmText(requiredDbmOf(radio))}`;
  return marginDbOf(radio) > 0
    ? `${required} (devices need ${levelText(neededDbmOf(radio))}, plus a ${levelText(marginDbOf(radio))} dB margin)`
    : required;
}

export function speedSpanText(demand: Demand, band: number): string {
  const [least, next] = SPEED_BANDS[demand].slice(band);
  if (next === undefined) return `${least} Mbit/s and up`;
  return least === 0 ? `Under ${next}` : `${least}–${next}`;
}
