import type { LayoutAp, NodeKind, Plan, Wifi } from '../plan';
import type { Kit } from '../wifi';
import { kitOf, kitProblem, WIDTHS_MHZ } from '../wifi';
import { KITS } from './kits';

interface KindOfNode {
  label: string;
  wifi: Pick<Wifi, 'standard' | 'backhaul' | 'oneLinkRadio' | 'linkBand' | 'streams'>;
  /** How far under a mesh node's power it sends. */
  quieterDb?: number;
}

/** What somebody may own already: any kind of kit, and what providers and supermarkets hand out. The figures are our own round ones. */
export const NODES: Record<NodeKind, KindOfNode> = {
  router5: { label: "Provider's router, Wi-Fi 5", wifi: { standard: 'ac', backhaul: 'shared' } },
  router6: { label: "Provider's router, Wi-Fi 6", wifi: { standard: 'ax', backhaul: 'shared' } },
  extender: { label: 'Plug-in extender', wifi: { standard: 'ac', backhaul: 'shared' }, quieterDb: 3 },
  ...KITS,
};

/** One with no kind is of the plan's kit. Where its country has no channel for its links, they share the devices' radio. */
export function kitOfNode({ settings }: Plan, { kind }: Pick<LayoutAp, 'kind'>): Kit {
  if (!kind) return kitOf(settings);
  const { country, avoidsRadar: avoidRadar, widthMhz: usual } = kitOf(settings);
  const { wifi } = NODES[kind];
  const kits = [wifi, { ...wifi, backhaul: 'shared' as const }].flatMap((radios) =>
    WIDTHS_MHZ.filter((width) => width <= Math.min(80, usual))
      .toReversed()
      .map((widthMhz) =>
        kitOf({ ...settings, wifi: { country, avoidRadar, widthMhz, tuning: 'automatic', ...radios } }),
      ),
  );
  return kits.find((kit) => !kitProblem(kit)) ?? kitOf(settings);
}
