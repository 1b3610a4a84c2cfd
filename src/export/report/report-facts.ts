import { figuresOf, totalHosts } from '../../allocate/figures';
import type { Scene } from '../../editor/view/scene';
import { coverageRuleText, coveredText, roomNameOf, roomSignalText } from '../../paint/words/floor-words';
import { verdictOf } from '../../paint/words/verdict';
import { countryName, REGULATORY_DATE } from '../../plan/channels';
import { kitLabelOf, priceOf } from '../../plan/edits/kits';
import { powersOf } from '../../plan/edits/radio';
import { DEFAULT_EXPONENT, materialsInUse } from '../../plan/materials';
import { activeLayoutOf, type Plan, type Radio } from '../../plan/plan';
import { bandOf, marginDbOf, marginOf, neededDbmOf, requiredDbmOf } from '../../plan/signal';
import { simulationOf } from '../../plan/simulation';
import { formatLength } from '../../plan/units';
import { addsUp, realLossDb } from '../../plan/wall-losses';
import { kitOf, REAL_WORLD_SHARE, realMinMbpsOf, STANDARD_NAMES } from '../../plan/wifi';
import { counted, rounded, withCommas } from '../../plan/words';
import type { Speed } from '../../speed/estimate';
import { describeBottleneck, formatMbps } from '../../speed/words';

function floorRows({ building: plan, survey }: Scene): string[][] {
  const floor = survey?.floor;
  if (!floor?.weakest) return [];
  return [
    ['Floor covered', coveredText(floor)],
    [
      'Weakest room',
      `${roomNameOf(plan, floor.weakest)}, ${roomSignalText(floor.weakest).replace('−', '-')}`,
    ],
  ];
}

function rulesOf({ settings }: Plan): string {
  const { association, coverage, surviveFault, apCount } = settings;
  const mbps = realMinMbpsOf(settings);
  const rules = [
    association === 'loudest' ? 'Hosts join the loudest AP' : 'Hosts may use any AP in reach',
    coverage !== undefined && `signal on ${coverageRuleText(coverage)} of the floor`,
    mbps !== undefined && `${mbps} Mbit/s for each person`,
    surviveFault && 'survives the loss of any one link, or AP that is no gateway',
    apCount !== undefined && `exactly ${counted(apCount, 'AP')}`,
  ];
  return rules.filter(Boolean).join('; ');
}

function speedRows({ building: plan, aps }: Scene, { perHostMbps, bottleneck, warnings }: Speed): string[][] {
  const price = priceOf(plan);
  const { country } = kitOf(plan.settings);
  const nameOf = (point: string): string => aps.get(point)?.name ?? point;
  const speed = `About ${formatMbps(perHostMbps * REAL_WORLD_SHARE)} for each person, with everyone busy`;
  const total = price === undefined ? '' : `${withCommas(price * aps.size)}, at ${withCommas(price)} an AP`;
  return [
    ['Kit', kitLabelOf(plan)],
    ['Price', total],
    ['Country', country ? countryName(country) : 'Not set: channels that are allowed nearly everywhere'],
    ['Speed', perHostMbps > 0 ? `${speed}. ${bottleneck ? describeBottleneck(bottleneck, nameOf) : ''}` : ''],
    ['Not legal', warnings.join(' ')],
  ].filter(([, text]) => text);
}

function kitRows({ settings }: Plan): string[][] {
  const { standard, widthMhz, streams, backhaul, hasOneLinkRadio, linkBand } = kitOf(settings);
  const links =
    backhaul === 'shared'
      ? "links on the hosts' radio"
      : `${hasOneLinkRadio ? 'one radio for all links' : 'a radio for each link'}, at ${linkBand} GHz`;
  return [
    ['Wi-Fi', `${STANDARD_NAMES[standard]}, ${widthMhz} MHz, ${counted(streams, 'stream')}; ${links}`],
    [
      'Channels',
      `By wireless-regdb of ${REGULATORY_DATE}. DFS marks those that an AP must leave if it hears radar.`,
    ],
  ];
}

function simulatorRows(plan: Plan): string[][] {
  const { gatewayNics, apNics, hostChannels, backhaulChannels } = simulationOf(plan);
  return [
    ['Backhaul NICs', `${gatewayNics} at a gateway, ${apNics} at other APs`],
    ['Channels', `hosts ${hostChannels.join(', ')}; backhaul ${backhaulChannels.join(', ')}`],
  ];
}

export function summaryRows(scene: Scene, speed?: Speed): string[][] {
  const { building: plan, result, aps, traffic } = scene;
  if (!result) return [];
  const { aps: count, installCost, hops, meanRange, cost } = figuresOf(plan, result.allocation);
  const all = [...aps.values()];
  const status =
    result.faults.length > 0
      ? `NOT VALID. ${result.faults.map(({ message }) => message).join(' ')}`
      : `Valid. ${verdictOf(result) ?? ''}`;
  return [
    ['Layout', activeLayoutOf(plan)?.name ?? 'Automatic'],
    ['Status', status],
    ...(plan.floors ? [['Floors', String(plan.floors.length)]] : []),
    ['APs', String(count)],
    [
      'Gateways',
      all
        .filter((ap) => ap.depth === 0)
        .map((ap) => ap.name)
        .join(', '),
    ],
    ['Hosts served', `${all.reduce((sum, ap) => sum + ap.load, 0)} of ${totalHosts(plan)}`],
    ...floorRows(scene),
    ...(speed ? speedRows(scene, speed) : []),
    ['Rules', rulesOf(plan)],
    ['Installation cost', rounded(installCost)],
    ['Most hops', String(hops)],
    ['Mean range', formatLength(meanRange, plan.units, 1)],
    ['Cost E', cost.toFixed(3)],
    ...(traffic && !speed ? [['Simulated', `${traffic.throughputMbps.toFixed(1)} Mbit/s in all`]] : []),
  ];
}

function constantsOf(radio: Radio): string {
  const { exponent = DEFAULT_EXPONENT, offsetDb = 0, wallScale = 1, wallPower = 1 } = radio;
  const constants = [
    `${bandOf(radio)} GHz, path-loss exponent ${exponent}`,
    offsetDb !== 0 && `offset ${offsetDb} dB`,
    !addsUp(radio) && `wall scale ${wallScale}, wall power ${wallPower}`,
  ];
  return constants.filter(Boolean).join(', ');
}

function signalOf(radio: Radio): string {
  const needed = `Devices need ${neededDbmOf(radio)} dBm`;
  const named = marginOf(radio);
  return marginDbOf(radio) === 0
    ? `${needed}; no margin for error`
    : `${needed}; planned for ${rounded(requiredDbmOf(radio))} dBm, a margin of ${marginDbOf(radio)} dB${named ? ` (${named.label})` : ''}`;
}

export function settingsRows(plan: Plan, speed?: Speed): string[][] {
  const { hostLimit, maxHops, maxGateways = 1, ranges, weights, radio } = plan.settings;
  const real = [
    ['Radio', constantsOf(radio)],
    ['Signal', signalOf(radio)],
    ['Powers', `${powersOf(plan).join(', ')} dBm`],
    [
      plan.floors ? 'Walls and slabs' : 'Walls',
      materialsInUse(plan)
        .map((name) => `${name} ${rounded(realLossDb(plan, name), 1)} dB`)
        .join(', '),
    ],
  ];
  return [
    ['Limits', `${counted(hostLimit, 'host')} an AP; hops: ${maxHops ?? 'any'}; gateways: ${maxGateways}`],
    ['Ranges', ranges.map((range) => formatLength(range, plan.units, 1)).join(', ')],
    ...(radio.model === 'multi-wall' ? real : [['Walls', 'All alike: n walls divide the range by 1 + n²']]),
    ['Weights in E', `installation ${weights.alpha}, hops ${weights.beta}, range ${weights.gamma}`],
    ...(speed ? kitRows(plan) : simulatorRows(plan)),
  ];
}
