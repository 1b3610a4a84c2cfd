import type { Random } from '../../base/random';
import { type Best, COST_TOLERANCE } from '../state/best';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import { STEP_WORK, STEPS_PER_SLICE } from './budget-search';
import type { Moves } from './moves';
import type { Polish } from './polish';

/** In neighbouring APs. */
const TEMPERATURE = 0.3;

/**
 * Many layouts share one E, and E does not see interference. Among them this looks for one whose APs hear few
 * other APs and few hosts, so that more cells can send at once.
 */
export function* spread(
  mesh: Mesh,
  moves: Moves,
  polish: Polish,
  random: Random,
  best: Best,
  until: number,
): Generator<undefined> {
  const { covers, hosts, hostLimit } = mesh.problem;
  const crowding = (ap: number): number => {
    let heard = 0;
    for (let i = covers.start[ap]; i < covers.start[ap + 1] && covers.level[i] <= mesh.level[ap]; i++)
      heard += hosts[covers.to[i]];
    mesh.work += covers.start[ap + 1] - covers.start[ap];
    return mesh.neighbours.end[ap] - mesh.neighbours.start[ap] + heard / hostLimit;
  };
  const from = mesh.work;
  for (let steps = 1; mesh.work < until; steps++) {
    mesh.work += STEP_WORK;
    if (steps % STEPS_PER_SLICE === 0) yield;
    const ap = moves.anyAp();
    const site = moves.siteNear(ap);
    if (site === NONE || !moves.canClose(ap)) continue;
    const allowed =
      crowding(ap) - TEMPERATURE * ((until - mesh.work) / (until - from)) * Math.log(1 - random.fraction());
    mesh.beginTrial();
    mesh.setLevel(site, mesh.level[ap]);
    mesh.setLevel(ap, NONE);
    polish.keepIfWithin(crowding(site) <= allowed ? best.cost + COST_TOLERANCE / 2 : -1);
  }
  best.settleOn(mesh, mesh.route());
}
