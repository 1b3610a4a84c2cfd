export interface Simulation {
  slotMs: number;
  frameBytes: number;
  /** Slots that one frame takes between two APs, and between an AP and a host. */
  backhaulSlots: number;
  hostSlots: number;
  /** Packets from each host to its gateway, and back. */
  packetsUp: number;
  packetsDown: number;
  /** Packets that an AP holds for one link before it drops more; 0 is no limit. */
  queueLimit: number;
  runs: number;
  /** Backhaul radios. */
  gatewayNics: number;
  apNics: number;
  backhaulChannels: number[];
  hostChannels: number[];
}

/** The paper's section IV-A, with the 5 GHz channels that need no radar detection. */
export const DEFAULT_SIMULATION: Simulation = {
  slotMs: 0.2,
  frameBytes: 1500,
  backhaulSlots: 2,
  hostSlots: 3,
  packetsUp: 1000,
  packetsDown: 125,
  queueLimit: 0,
  runs: 10,
  gatewayNics: 1,
  apNics: 1,
  backhaulChannels: [36, 40, 44, 48, 149, 153, 157, 161],
  hostChannels: [1],
};

export type WholeSetting = Exclude<keyof Simulation, 'slotMs' | 'backhaulChannels' | 'hostChannels'>;

export const SIMULATION_LIMITS: Record<WholeSetting, [least: number, most: number]> = {
  frameBytes: [1, 100_000],
  backhaulSlots: [1, 30],
  hostSlots: [1, 30],
  packetsUp: [0, 1_000_000],
  packetsDown: [0, 1_000_000],
  queueLimit: [0, 1_000_000],
  runs: [1, 1000],
  gatewayNics: [1, 64],
  apNics: [1, 64],
};

export const simulationOf = (plan: { simulation?: Partial<Simulation> }): Simulation => ({
  ...DEFAULT_SIMULATION,
  ...plan.simulation,
});

/** The 20 MHz channels of the 2.4 and 5 GHz bands. */
export const isWifiChannel = (channel: number): boolean =>
  Number.isInteger(channel) &&
  ((channel >= 1 && channel <= 14) ||
    (channel % 4 === 0 && ((channel >= 32 && channel <= 64) || (channel >= 100 && channel <= 144))) ||
    (channel % 4 === 1 && channel >= 149 && channel <= 177));

/** What is wrong with the channel lists, or null. Channels are taken not to interfere, so they must not overlap. */
export function channelProblem({ backhaulChannels, hostChannels }: Simulation): string | null {
  const all = [...backhaulChannels, ...hostChannels].sort((a, b) => a - b);
  const unknown = all.find((channel) => !isWifiChannel(channel));
  if (unknown !== undefined) return `${unknown} is not a 2.4 or 5 GHz channel.`;
  if (backhaulChannels.length === 0 || hostChannels.length === 0) return 'Both lists need a channel.';
  const clash = all.findIndex((channel, i) => channel - all[i - 1] < 4);
  if (clash < 0) return null;
  return all[clash] === all[clash - 1]
    ? `Channel ${all[clash]} is listed twice.`
    : `Channels ${all[clash - 1]} and ${all[clash]} overlap.`;
}
