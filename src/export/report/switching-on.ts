import type { PlacedAp } from '../../assess/assessment';
import { tapedLength } from '../../assess/places/placement';
import { LIGHT } from '../../paint/palette';
import { stroke, traceRect } from '../../paint/surface';
import type { Plan } from '../../plan/plan';
import { setsItselfUp } from '../../plan/plan';
import { formatLength } from '../../plan/units';
import { counted, listed } from '../../plan/words';
import { CONNECTION_WORDS, channelsText, channelText, linkPowerOf } from '../../words/ap-words';
import { dbmText } from '../../words/signal-words';
import { type Block, type Cell, type Column, gap, heading, item, stack, text } from './blocks';
import { badge } from './marks';
import type { Pages } from './pages';
import { floorNameOf, inSwitchingOrder, type ReportData } from './report-data';
import { ALARM, BODY, SMALL, STRONG } from './text';

const TITLE = 'Switch on and check';

const blank: Block = (width) => ({
  width,
  height: 22,
  paint: (pen) => {
    pen.beginPath();
    traceRect(pen, 0, 0, width, 22);
    stroke(pen, LIGHT.muted, 0.7);
  },
});

function joins({ plan, assessment }: ReportData, { connection, place, link, ...ap }: PlacedAp): Block {
  if (connection !== 'wireless')
    return text(CONNECTION_WORDS[connection], connection === 'cable' ? BODY : ALARM);
  const parent = assessment.aps.find(({ point }) => point === ap.parent);
  if (!link || !parent) return text('');
  const { metres, walls, slabs, racksDb } = link;
  const above = floorNameOf(plan, parent.place);
  const obstacles = [
    ...(walls.length > 0 ? [counted(walls.length, 'wall')] : []),
    ...(slabs.length > 0 ? [counted(slabs.length, 'floor')] : []),
    ...(racksDb ? ['racks'] : []),
  ];
  const way = obstacles.length > 0 ? `through ${listed(obstacles)}` : 'nothing between';
  return stack([
    text(`AP ${parent.number}${above === floorNameOf(plan, place) ? '' : ` (${above})`}`, BODY, 3),
    text(`${formatLength(metres, plan.units, 0)}, ${way}`, SMALL),
  ]);
}

function power({ units }: Plan, ap: PlacedAp): Block {
  const [own, ofLinks] = [ap.radio?.powerDbm, linkPowerOf(ap)];
  if (own === undefined) return text(tapedLength(ap.range, units));
  return stack([text(dbmText(own)), ofLinks !== undefined && text(`links: ${dbmText(ofLinks)}`, SMALL)]);
}

function channels({ radio, linkRadios }: PlacedAp): Block {
  const [devices, links] = [radio && channelText(radio), channelsText(linkRadios)];
  return stack([
    Boolean(devices) && text(`Devices: ch ${devices}`),
    links !== '' && text(`${linkRadios.length === 1 ? 'Link' : 'Links'}: ch ${links}`),
  ]);
}

/** Such a kit's app takes no channel or power, and few show dBm. */
function ownersInstructions({ assessment: { aps } }: ReportData): string[] {
  if (!aps.some(({ link }) => link))
    return [
      "Stand each AP at its place, in the open and away from metal. Plug in its cable, and set it up in the kit's app.",
      'Run a speed test on a phone beside it, and another in the weakest spot named on page 1.',
    ];
  return [
    "Stand each AP at its place, in the open and away from metal. Add them in the kit's app in this order, and let each one come online before the next. The kit chooses its own channels, power and links.",
    'Give it a quarter of an hour to settle, then see what the app says of each link. It should be good or better. If the app shows dBm, nearer zero is stronger, and the link should be no weaker than "At least".',
    'Run a speed test on a phone beside each AP, and in the weakest spot named on page 1.',
  ];
}

function instructions({ plan, assessment: { aps } }: ReportData): string[] {
  const tunings = aps.flatMap(({ radio, linkRadios }) => (radio ? [radio, ...linkRadios] : []));
  const widths = [...new Set(tunings.map(({ widthMhz }) => `${widthMhz} MHz`))];
  const hasLinks = aps.some(({ link }) => link);
  const isReal = plan.settings.radio.model === 'multi-wall';
  const radar = tunings.some(({ needsRadarCheck }) => needsRadarCheck);
  return [
    `Stand each AP at its place, in the open and away from metal, but do not mount it yet. Switch them on in this order${hasLinks ? ', and let each one come online before the next' : ''}.`,
    [
      `Set its ${isReal ? 'power' : 'power for the range given (in the open),'} and its channels${widths.length > 0 ? `, ${listed(widths)} wide` : ''}.`,
      radar && 'On a DFS channel an AP first listens for radar, which takes from one to ten minutes.',
    ]
      .filter(Boolean)
      .join(' '),
    hasLinks
      ? `Read the signal of its link in the kit's app or status page, and write it down. ${isReal ? 'Nearer zero is stronger: −55 is better than −65. If it is no weaker than "At least", mount the AP.' : 'This plan only counts walls, so it predicts no signal: mount the AP if the kit calls the link good.'}`
      : 'Check that a phone beside it reaches the internet, then mount the AP.',
  ];
}

const WRONG_PARENT = 'Check that it has joined the AP named here. If not, restart it while that one is on.';

const REMEDIES = [
  "Raise it, or move it an arm's length, clear of metal, mirrors, water tanks and appliances. Read the signal again.",
  'Move it to a socket nearer the AP that it joins, or with a wall fewer between them; then check the rooms behind it.',
  'If it is still too weak, run a network cable to it, or add an AP half-way. A wall probably stops more than was assumed: enter your readings in Meshplan, and it corrects the plan.',
];

/** The order, each AP's settings, and a blank for the signal that its link really has. */
export function addSwitchingOn(pages: Pages, data: ReportData): void {
  const { plan } = data;
  const aps = inSwitchingOrder(data.assessment.aps);
  const isReal = plan.settings.radio.model === 'multi-wall';
  const hasLinks = aps.some(({ link }) => link);
  const isManaged = !setsItselfUp(plan.settings);
  const predicts = isReal && hasLinks;
  const hasDetail = aps.some((ap) => ap.place.name || floorNameOf(plan, ap.place));
  const all: [Column | false, (ap: PlacedAp) => Cell][] = [
    [{ title: 'Order', share: 0.72 }, ({ order }) => String(order ?? '–')],
    [{ title: 'AP', share: 0.58 }, badge],
    [
      hasDetail && { title: '', share: 1.2 },
      (ap) => stack([text(ap.place.name ?? '', BODY, 2), text(floorNameOf(plan, ap.place) ?? '', SMALL, 2)]),
    ],
    [{ title: isManaged ? 'Joins' : 'Likely to join', share: 2.6 }, (ap) => joins(data, ap)],
    [isManaged && { title: isReal ? 'Power' : 'Range', share: 1.1 }, (ap) => power(plan, ap)],
    [isManaged && { title: 'Channels', share: 2.2 }, channels],
    [
      predicts && { title: 'Expect', share: 1.05, align: 'right' },
      ({ link }) => (link?.signal ? text(dbmText(link.signal.dbm), { ...STRONG, align: 'right' }) : ''),
    ],
    [
      predicts && { title: 'At least', share: 1.05, align: 'right' },
      ({ link }) => (link?.signal ? dbmText(link.signal.leastDbm) : ''),
    ],
    [
      hasLinks && { title: isManaged ? 'Measured' : 'The app says', share: 1.15 },
      ({ link }) => (link ? blank : ''),
    ],
  ];
  const shown = all.filter((entry): entry is [Column, (ap: PlacedAp) => Cell] => entry[0] !== false);
  const numbered = (lines: string[]): Block =>
    stack(
      lines.map((line, i) => item(`${i + 1}.`, line)),
      4,
    );
  pages.addTable(
    TITLE,
    stack([heading(TITLE), numbered(isManaged ? instructions(data) : ownersInstructions(data)), gap(10)]),
    shown.map(([column]) => column),
    aps.map((ap) => shown.map(([, cell]) => cell(ap))),
    28,
  );
  const slower =
    'A link that passes but is well under the expected figure works, though it may be slower than page 1 says.';
  if (hasLinks)
    pages.add(
      stack([
        heading('If a link is too weak', 13),
        numbered(isManaged ? [WRONG_PARENT, ...REMEDIES] : REMEDIES),
        predicts && stack([gap(6), text(slower, SMALL)]),
      ]),
      18,
    );
}
