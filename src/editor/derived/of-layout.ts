import type { Remote } from 'comlink';
import type { Impact } from '../../allocate/explain/impact';
import type { SocketProposal } from '../../allocate/explain/socket-proposal';
import type { Draft, NamedAp, PlacedAp } from '../../assess/assessment';
import { namedAps } from '../../assess/complete';
import type { Planner, Settled } from '../../library/sessions/planner';
import type { ApLabel, Plan } from '../../plan/plan';
import type { SignalMap } from '../../radio/signal-map';
import type { ApView } from '../../scene/ap-views';
import { apViewsOf } from '../../scene/ap-views';
import type { CellViews } from '../../scene/maps';
import { cellViewsOf } from '../../scene/maps';
import type { Overlays } from '../../scene/overlays';
import { mapOf } from '../../scene/overlays';
import type { SpeedMap } from '../../scene/speed-map';
import type { Speed } from '../../speed/estimate';
import { labelsFor } from '../document/numbering';
import { usePreferences } from '../view/preferences';
import { planner } from '../workers/planner-link';
import type { Result } from '../workers/result';
import { currentResult } from '../workers/result';
import type { Derivation } from './cache';
import { derive, known } from './cache';

/** Asking about an older plan would put the worker's copy back, and end its work on the new one. */
const askAbout = async <T>(
  result: Result,
  question: (remote: Remote<Planner>) => Promise<T | null>,
): Promise<T | null> =>
  currentResult()?.allocation.aps === result.allocation.aps ? planner.ask(result.plan, question) : null;

export const settledOf = (result: Result): Derivation<Settled> => ({
  name: 'settled',
  from: [result.allocation.aps],
  work: () => {
    const { allocation, faults, draft } = result;
    return askAbout(result, (remote) => remote.settle({ allocation, faults, isByHand: draft.isByHand }));
  },
});

/** On a large plan the speed and the channels come after the layout. */
export const draftFor = (result: Result): Draft => known(settledOf(result))?.draft ?? result.draft;

export const estimateFor = async (result: Result): Promise<Speed | undefined> =>
  result.draft.estimate ?? (await derive(settledOf(result)))?.draft?.estimate;

interface Named {
  facts: Draft['aps'];
  aps: NamedAp[];
  views: ReadonlyMap<string, ApView>;
}

const named = new WeakMap<ApLabel[], Named>();

/** The APs under the numbers on show. The same objects come back until those or the layout change. */
export function namedApsOf(result: Result): Named {
  const [labels, facts] = [labelsFor(result), draftFor(result).aps];
  const last = named.get(labels);
  if (last?.facts === facts) return last;
  const aps = namedAps(result.plan, facts, labels);
  const contours = new Map(result.allocation.aps.map(({ point }, i) => [point, result.contours[i]]));
  const fresh = { facts, aps, views: apViewsOf(aps, contours) };
  named.set(labels, fresh);
  return fresh;
}

export const placedOf = (result: Result, { units, simulation }: Plan): Derivation<PlacedAp[]> => ({
  name: 'placed',
  from: [namedApsOf(result).aps, units, simulation],
  work: () => askAbout(result, (remote) => remote.place(namedApsOf(result).aps, { units, simulation })),
});

/** Sockets that would mend a partial layout. */
export const mendOf = (result: Result): Derivation<{ proposal: SocketProposal | null }> => ({
  name: 'mend',
  from: [result.allocation.aps],
  work: () => {
    const { allocation, faults } = result;
    // With no proposal, the search for one has at least ended.
    return askAbout(result, (remote) => remote.mend({ allocation, faults })).catch(() => ({
      proposal: null,
    }));
  },
});

export const impactOf = (result: Result, point: string): Derivation<Impact> => ({
  name: 'impact',
  from: [result.allocation.aps, point],
  work: () => askAbout(result, (remote) => remote.impact(result.allocation, point)),
});

/** The maps of one floor that are wanted. */
export interface Maps {
  heat?: Derivation<SignalMap>;
  cells?: Derivation<CellViews>;
  speedMap?: Derivation<SpeedMap>;
}

export function mapsOf(result: Result, floor: string | undefined, overlays: Overlays): Maps {
  const { aps } = result.allocation;
  if (aps.length === 0) return {};
  const { outdoors } = overlays;
  const area = { floor, outdoors };
  const demand = usePreferences.getState().mapsOnePerson ? 'alone' : 'busy';
  const map = mapOf(overlays);
  const mapped = <T>(name: string, work: Derivation<T>['work']): Derivation<T> => ({
    name,
    from: [aps],
    variant: `${outdoors} ${floor}`,
    work,
  });
  // With no map, the cells still tell which floor is without signal under a coverage rule.
  if (map === 'cells' || (!map && result.plan.settings.coverage !== undefined))
    return {
      cells: mapped('cells', async () => {
        const cells = await askAbout(result, (remote) => remote.cells(aps, floor, outdoors));
        return cells && cellViewsOf(cells, aps, namedApsOf(result).views);
      }),
    };
  if (map === 'heat')
    return { heat: mapped('heat', () => askAbout(result, (remote) => remote.heat(aps, area))) };
  const { estimate } = draftFor(result);
  if (map !== 'speed' || !estimate) return {};
  return {
    speedMap: mapped(`speed ${demand}`, () =>
      askAbout(result, (remote) => remote.speedMap(aps, estimate, demand, area)),
    ),
  };
}
