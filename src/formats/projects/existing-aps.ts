import type { NewPoint } from '../../plan/edits/add';
import type { Band } from '../../plan/signal';
import { counted } from '../../plan/words';
import type { Imported, Skipped } from '../imported';

export interface ProjectRadio {
  band?: Band;
  isOn: boolean;
  dbm?: number;
}

export interface ProjectAp {
  point: NewPoint;
  radios: ProjectRadio[];
  /** Not mounted yet. */
  isPlanned?: boolean;
}

/** Sorts a project's APs into those that serve devices in this band, mere places for one, and those that are off. */
export function sortAps(
  aps: ProjectAp[],
  band: Band,
  skipped: Skipped,
): Required<Pick<Imported, 'existing' | 'points' | 'checks' | 'notes'>> {
  const existing: NonNullable<Imported['existing']> = [];
  const points: NewPoint[] = [];
  const count = { offInBand: 0, otherBand: 0, planned: 0 };
  for (const { point, radios, isPlanned } of aps) {
    const loudestFirst = radios.filter(({ isOn }) => isOn).sort((a, b) => (b.dbm ?? -99) - (a.dbm ?? -99));
    const own = loudestFirst.find((each) => each.band === band) ?? loudestFirst.find((each) => !each.band);
    if (radios.length > 0 && loudestFirst.length === 0) skipped.add('AP whose radios are off');
    else if (isPlanned || (!own && radios.some((each) => each.band === band))) {
      count[isPlanned ? 'planned' : 'offInBand']++;
      points.push(point);
    } else {
      if (!own && radios.length > 0) count.otherBand++;
      existing.push({ ...point, powerDbm: (own ?? loudestFirst[0])?.dbm });
    }
  }
  const said = (aps: number, what: string): string[] => (aps > 0 ? [`${what}: ${counted(aps, 'AP')}.`] : []);
  const powerless = existing.filter(({ powerDbm }) => powerDbm === undefined).length;
  return {
    existing,
    points,
    checks: [
      ...said(count.offInBand, `Switched off at ${band} GHz, so taken as a battery point with no AP on it`),
      ...said(count.otherBand, `With no ${band} GHz radio, so taken at the power of another band`),
    ],
    notes: [
      ...said(count.planned, 'Only planned, so taken as a battery point with no AP on it'),
      ...said(powerless, "With no power in the file, so given the plan's highest"),
    ],
  };
}
