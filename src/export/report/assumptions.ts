import { heightOf, widthOf } from '../../geometry/box';
import { boxOfSegments } from '../../geometry/segment';
import { countryName, REGULATORY_DATE } from '../../plan/catalogues/channels';
import { DEFAULT_EXPONENT, materialsInUse, OPEN } from '../../plan/catalogues/materials';
import { isMountedOverhead, presetLabel } from '../../plan/catalogues/presets';
import { addsUp, realLossDb } from '../../plan/catalogues/wall-losses';
import { powersOf } from '../../plan/edits/radio';
import { sidesInUse } from '../../plan/edits/wall-kinds';
import { kitLabelOf } from '../../plan/kit-facts';
import { promisedMinOf, REAL_WORLD_SHARE } from '../../plan/mbps';
import { loadLimitOf, mostDevicesOf } from '../../plan/people';
import {
  buildingKindOf,
  holdsRacks,
  isAssumedSocket,
  type Plan,
  segmentsOf,
  setsItselfUp,
} from '../../plan/plan';
import { marginDbOf, marginOf, neededDbmOf, requiredDbmOf } from '../../plan/signal';
import { simulationOf } from '../../plan/simulation';
import { formatLength } from '../../plan/units';
import { kitOf, kitProblem, STANDARD_NAMES, widthIn } from '../../plan/wifi';
import { counted, listed, percent, rounded } from '../../plan/words';
import { numbersOf } from '../../words/ap-words';
import { describeBottleneck } from '../../words/bottleneck-words';
import { UNCHECKED_SPEED } from '../../words/finding-words';
import { coverageRuleText } from '../../words/floor-words';
import { dbmText } from '../../words/signal-words';
import { PLAIN } from '../../words/terms';
import { WALL_WORDS } from '../../words/wall-words';
import { type Column, heading, stack, tableRow, text } from './blocks';
import { heightText } from './floor-pages';
import type { Pages } from './pages';
import { buildingBox, isScaleGuessed, type ReportData } from './report-data';
import { clipped, SMALL, STRONG } from './text';

type Part = string | false | undefined;

const sentences = (...parts: Part[]): string => parts.filter(Boolean).join(' ');

function people({ plan, assessment }: ReportData): string {
  const { idleDevices, association } = plan.settings;
  const hosts = assessment.people.total;
  return sentences(
    hosts > 0
      ? `${counted(hosts, 'person', 'people')} online at once, at most ${loadLimitOf(plan)} on one AP.`
      : 'No head count was given, so only the signal is planned.',
    Boolean(idleDevices) &&
      `${counted(idleDevices ?? 0, 'idle device takes', 'idle devices take')} no airtime, and an AP holds ${mostDevicesOf(plan)} devices in all.`,
    hosts > 0 &&
      (association === 'loudest'
        ? 'Each joins the AP that it hears best.'
        : 'Each is taken to use any AP in reach; real devices join the one that they hear best.'),
  );
}

function needs({ settings, rooms }: Plan): string {
  const keyRooms = rooms.filter((room) => room.mattersMost).length;
  const { coverage, surviveFault, apCount, maxHops } = settings;
  const mbps = promisedMinOf(settings.wifi?.minMbps);
  return sentences(
    coverage === undefined
      ? 'Signal at each marked place; the floor between them is not required to have any.'
      : `Signal at each marked place, and on ${coverageRuleText(coverage)} of the floor.`,
    keyRooms > 0 &&
      `Signal in all of the ${keyRooms === 1 ? 'room that matters' : `${keyRooms} rooms that matter`} most.`,
    mbps !== undefined && `At least ${mbps} Mbit/s for each person.`,
    surviveFault && 'It keeps working if any one link or wireless AP fails.',
    apCount !== undefined && `Exactly ${counted(apCount, 'AP')}.`,
    maxHops !== undefined && `At most ${counted(maxHops, 'wireless link')} from any AP to a cable.`,
  );
}

function kit(plan: Plan): string {
  const chosen = kitOf(plan.settings);
  const { standard, streams, backhaul, hasOneLinkRadio, hostBand, linkBand } = chosen;
  const links =
    backhaul === 'shared'
      ? 'The same radio carries the links between APs.'
      : `${hasOneLinkRadio ? 'A second radio carries the links' : 'Each link has a radio of its own'}, at ${linkBand} GHz${widthIn(chosen, linkBand) === widthIn(chosen, hostBand) ? '' : `, ${widthIn(chosen, linkBand)} MHz wide`}.`;
  return sentences(
    `${kitLabelOf(plan)}: ${STANDARD_NAMES[standard]} at ${hostBand} GHz, with ${widthIn(chosen, hostBand)} MHz channels and ${counted(streams, 'stream')}.`,
    links,
    `It can send at ${dbmText(Math.max(...powersOf(plan)))} EIRP.`,
    setsItselfUp(plan.settings) &&
      'It sets itself up: every AP is taken to send at that power, on one channel, and to join the AP that gives it the quickest way to a cable.',
    standard === 'be' && UNCHECKED_SPEED,
    kitProblem(chosen) ?? undefined,
  );
}

function country({ settings }: Plan): string {
  const { country } = kitOf(settings);
  return country
    ? `${countryName(country)}. Channels and powers are checked against its radio rules as of ${REGULATORY_DATE}.`
    : 'Not set, so only channels that are allowed nearly everywhere are used.';
}

function walls(plan: Plan): string {
  const materials = materialsInUse(plan);
  if (materials.length === 0) return 'None are drawn.';
  const { radio } = plan.settings;
  if (radio.model !== 'multi-wall')
    return 'All alike, whatever they are made of: one wall halves the range, two leave a fifth and three a tenth.';
  const [{ wallKinds }, assumed] = [plan.settings, sidesInUse(plan)];
  const losses = materials.map((name) => `${clipped(name)} ${rounded(realLossDb(plan, name), 1)} dB`);
  return sentences(
    wallKinds &&
      assumed.length > 0 &&
      `Where the drawing does not say, ${listed(assumed.map((side) => `${side} walls are taken to be ${WALL_WORDS[side][wallKinds[side]].replace('plasterboard', 'plasterboard (drywall)')}`))}.`,
    `Signal lost through one of each: ${listed(losses, 16)}.`,
    (radio.wallPower ?? 1) < 1 && 'Each further wall costs less than the first.',
    'Whatever is not drawn, such as a steel cupboard, is not counted.',
  );
}

function racks({ rooms }: Plan): Part {
  const losses = [...new Set(rooms.filter(holdsRacks).map(({ dbPerMetre }) => dbPerMetre ?? 0))].sort(
    (a, b) => a - b,
  );
  return (
    losses.length > 0 &&
    `Taken to be full, and to reach the ceiling. Each metre of them costs ${listed(losses.map(String))} dB, which no survey has checked: measure across one row before you buy.`
  );
}

function signal({ settings: { radio } }: Plan): string {
  const needed = `Devices need ${dbmText(neededDbmOf(radio))}.`;
  return marginDbOf(radio) === 0
    ? `${needed} The plan has no margin for error.`
    : `${needed} The plan aims for ${dbmText(requiredDbmOf(radio))}, which leaves a margin of ${rounded(marginDbOf(radio), 1)} dB for error.`;
}

/** The figures are those of docs/accuracy.md. */
function accuracy(plan: Plan): string {
  const { radio } = plan.settings;
  if (radio.model !== 'multi-wall')
    return 'This is a rough model, which says nothing of real signal or speed. Try the layout before you buy it all.';
  const preset = buildingKindOf(plan);
  const isSurveyed = preset === 'office' || preset === 'school';
  return sentences(
    'This is a prediction, not a survey.',
    `In five surveyed buildings ${isSurveyed ? 'it was' : 'our model for offices was'} typically 5 to 8 dB out, either way, and in one of them 3 to 8 dB too hopeful throughout.`,
    isSurveyed
      ? marginOf(radio)?.meaning
      : "This plan's own figures have not been checked against those surveys.",
    Boolean(plan.signalReadings?.length) &&
      `The plan holds ${counted(plan.signalReadings?.length ?? 0, 'reading')} taken on site.`,
  );
}

function speedWords({ plan, assessment: { speed, aps } }: ReportData): Part {
  if (!speed) return undefined;
  const numberOf = (id: string): string => numbersOf(aps.filter(({ point }) => point === id));
  return sentences(
    `Download speed with everyone busy, taken as ${percent(REAL_WORLD_SHARE)} of the ideal to allow for real devices and neighbours.`,
    plan.settings.lineMbps === undefined
      ? 'Your internet line may be slower.'
      : `Nobody is promised more than their share of the ${plan.settings.lineMbps} Mbit/s internet line.`,
    !speed.isLineLimited && describeBottleneck(speed.bottleneck, numberOf, PLAIN.person),
  );
}

function sockets({ assessment: { aps } }: ReportData): string {
  const unsure = aps.filter(({ place }) => isAssumedSocket(place));
  return sentences(
    unsure.length > 0
      ? `Power is only assumed at ${numbersOf(unsure)}: check that there is a socket within reach.`
      : 'Every AP stands where the plan marks a power socket.',
    aps.some(({ connection }) => connection === 'cable') &&
      'Each wired AP has a working network socket or the router beside it.',
  );
}

/** The size that the user was shown, or typed, when the scale was set: that of the walls. */
export function sizeText(plan: Plan): string {
  const walled = boxOfSegments(segmentsOf(plan).filter(({ material }) => material !== OPEN));
  const isBuilding = walled && Math.min(widthOf(walled), heightOf(walled)) >= 1;
  const box = isBuilding ? walled : buildingBox(plan);
  const sides = [widthOf(box), heightOf(box)].map((metres) => formatLength(metres, plan.units, 1));
  return isBuilding
    ? `The building is ${sides.join(' by ')}, over its walls.`
    : `The plan is ${sides.join(' by ')}.`;
}

function size(data: ReportData): string {
  const { plan, scenes, assessment } = data;
  return sentences(
    sizeText(plan),
    isScaleGuessed(data)
      ? 'The scale is only a guess, so every distance and signal here may be wrong. Measure one wall, set the scale, and make this report again.'
      : scenes.some((scene) => scene.plan.underlay) &&
          'Check one distance on site against the picture before you trust the rest.',
    assessment.aps.some(({ placement }) => placement.tapes.length > 0) &&
      "Distances are to a wall's line on the plan, so its face may be a little nearer.",
    isMountedOverhead(plan)
      ? 'APs hang overhead, clear of loads and forks. Their height is left out of the distances, and racks block them as if they reached the ceiling.'
      : `APs are taken to be ${heightText(plan)} above the floor${plan.points.some(({ battery }) => battery?.ceiling) ? ', even those on a ceiling' : ''}.`,
  );
}

export function assumptionsOf(data: ReportData): [string, string][] {
  const { plan } = data;
  const isReal = plan.settings.radio.model === 'multi-wall';
  const kind = buildingKindOf(plan);
  const rows: [string, Part][] = [
    ['Building', kind && `${presetLabel(kind)}.`],
    ['People', people(data)],
    ['What it is planned for', needs(plan)],
    ['Kit', isReal && kit(plan)],
    [
      'Country',
      isReal ? country(plan) : "The channels are the simulator's. Check that your country allows them.",
    ],
    [plan.floors ? 'Walls and floors' : 'Walls', walls(plan)],
    ['Racks', isReal && racks(plan)],
    ['Signal', isReal && signal(plan)],
    ['Accuracy', accuracy(plan)],
    ['Speed', speedWords(data)],
    ['Sockets', sockets(data)],
    ['Scale and height', size(data)],
  ];
  return rows.filter((row): row is [string, string] => Boolean(row[1]));
}

/** What it takes, beside the rows above, to reproduce the prediction. */
function modelFigures({ plan }: ReportData): string {
  const { radio } = plan.settings;
  const { exponent = DEFAULT_EXPONENT, offsetDb = 0, wallScale = 1, wallPower = 1 } = radio;
  const { gatewayNics, apNics } = simulationOf(plan);
  return sentences(
    radio.model === 'multi-wall' &&
      `Path-loss exponent ${exponent}, offset ${offsetDb} dB${addsUp(radio) ? '' : `, wall scale ${wallScale}, wall power ${wallPower}`}.`,
    radio.model !== 'multi-wall' && `Backhaul NICs: ${gatewayNics} at a gateway, ${apNics} at other APs.`,
  );
}

const TITLE = 'What this plan assumes';
const COLUMNS: Column[] = [
  { title: '', share: 1 },
  { title: '', share: 4.7 },
];

export function addAssumptions(pages: Pages, data: ReportData): void {
  const rows = assumptionsOf(data).map(([topic, words]) => tableRow(COLUMNS, [text(topic, STRONG), words]));
  const figures = modelFigures(data);
  const small = figures !== '' && text(`Advanced: ${figures}`, SMALL);
  pages.add(stack([stack([heading(TITLE), ...rows]), small], 14), 28);
}
