import type { Random } from '../../base/random';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { ChainSeater } from './chain-seater';

/** Seats `demand` on `site` by sending others back to waiting, the smaller ones by preference. */
function forceIn(mesh: Mesh, demand: number, site: number, random: Random): void {
  const { hosts, hostLimit } = mesh.problem;
  while (mesh.load[site] + hosts[demand] > hostLimit) {
    let evicted = NONE;
    let least = Infinity;
    for (let other = mesh.firstSeated[site]; other !== NONE; other = mesh.nextSeated[other]) {
      const reluctance = hosts[other] * (0.2 + random.fraction());
      mesh.work++;
      if (hosts[other] === 0 || reluctance >= least) continue;
      least = reluctance;
      evicted = other;
    }
    mesh.setSeat(evicted, NONE);
  }
  mesh.setSeat(demand, site);
}

/**
 * Points of different sizes make seating a bin-packing problem, which chains alone do not solve.
 * This forces waiting demands in and reseats those pushed out, keeping each round that is no worse.
 */
export function repack(mesh: Mesh, seater: ChainSeater, random: Random, rounds: number): boolean {
  const { waiting, servers } = mesh;
  const { hosts } = mesh.problem;
  const hostsWaiting = (): number => {
    let sum = 0;
    for (let i = 0; i < waiting.size; i++) sum += hosts[waiting.items[i]];
    mesh.work += waiting.size;
    return sum;
  };
  for (let round = 0; round < rounds && waiting.size > 0; round++) {
    const before = hostsWaiting();
    mesh.beginTrial();
    for (let depth = 1 + random.below(4); depth > 0 && waiting.size > 0; depth--) {
      const demand = waiting.items[random.below(waiting.size)];
      const choices = servers.end[demand] - servers.start[demand];
      if (choices === 0 || hosts[demand] > mesh.problem.hostLimit) continue;
      forceIn(mesh, demand, servers.to[servers.start[demand] + random.below(choices)], random);
      seater.seatAll();
    }
    if (hostsWaiting() <= before) mesh.keepTrial();
    else mesh.undoTrial();
  }
  return waiting.size === 0;
}

export const hasMixedSizes = (hosts: Int32Array): boolean => {
  const size = hosts.find((count) => count > 0);
  return hosts.some((count) => count > 0 && count !== size);
};
