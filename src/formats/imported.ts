import type { Box } from '../geometry/box';
import type { NewPoint } from '../plan/edits/add';
import type { MaterialSegment, Radio } from '../plan/plan';
import type { Underlay } from '../plan/underlay';
import type { LengthUnit } from '../plan/units';
import { counted, listed, withCommas } from '../plan/words';

/** What a file brings, in metres, before it joins a plan. */
export interface Imported {
  name: string;
  walls: MaterialSegment[];
  /** An `id` is kept if the plan has not used it. */
  points: (NewPoint & { id?: string })[];
  /** With these, the plan goes over to the multi-wall model. */
  wallLossDb?: Record<string, number>;
  underlay?: Underlay;
  /** APs that are already there, for a manual layout. */
  existing?: (NewPoint & { powerDbm?: number })[];
  /** What was left out and why, and what was assumed. */
  skipped: string[];
  notes: string[];
}

/** Whatever is left out, a reader chooses for itself and says so in its notes. */
export interface ImportOptions {
  /** Layer name to material. */
  layers?: Map<string, string>;
  unit?: LengthUnit;
  /** In drawing units, y down. Null takes everything. */
  crop?: Box | null;
  /** Metres. */
  thickestWall?: number;
  floor?: number;
  band?: Radio['band'];
}

/** Counts what a reader leaves out, by reason. */
export class Skipped {
  private readonly reasons = new Map<string, { count: number; places: string[] }>();

  /** `reason` reads on from a count and a colon. `place` is such as a line number. */
  add(reason: string, count = 1, place?: string): void {
    if (count === 0) return;
    const entry = this.reasons.get(reason) ?? { count: 0, places: [] };
    entry.count += count;
    if (place) entry.places.push(place);
    this.reasons.set(reason, entry);
  }

  list(): string[] {
    return [...this.reasons].map(
      ([reason, { count, places }]) =>
        `${withCommas(count)} × ${reason}${places.length > 0 ? ` (${listed(places)})` : ''}`,
    );
  }
}

export function takenBy({ walls, points, existing = [], underlay }: Imported): string {
  const counts: [number, string][] = [
    [walls.length, 'wall'],
    [points.length, 'point'],
    [existing.length, 'existing AP'],
    [underlay ? 1 : 0, 'picture'],
  ];
  return (
    listed(counts.filter(([count]) => count > 0).map(([count, noun]) => counted(count, noun))) || 'nothing'
  );
}
