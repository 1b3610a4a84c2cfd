import { decodePicture, missingLetters } from '#canvas';
import type { Assessment } from '../assess/assessment';
import { hasRoute } from '../assess/assessment';
import { counselOf, standingOf } from '../assess/counsel';
import type { Paper } from '../export/report/paper';
import { usualPaper } from '../export/report/paper';
import type { ReportData } from '../export/report/report-data';
import { fromDataUrl, pictureFacts } from '../formats/pictures/picture';
import { featuredOf } from '../options/choice';
import { withoutUndefined } from '../plan/edits/change';
import { showLayout } from '../plan/edits/layouts';
import { originalOf } from '../plan/edits/owned';
import { floorView } from '../plan/floors';
import { InputError, messageOf } from '../plan/input-error';
import type { Plan } from '../plan/plan';
import { listed } from '../plan/words';
import { transmittersOf } from '../radio/heat';
import { signalMapOf } from '../radio/signal-map';
import type { Scene } from '../scene/scene';
import { sceneOf } from '../scene/scene';
import type { PlainAnswer } from '../words/answer';
import { leadOf } from '../words/answer';
import { type QuotedOptions, quoteOf } from '../words/option-words';
import type { AssessOptions } from './assess';
import { assessAccepted } from './assess';
import { assessOption, baseOf, frontFor } from './front';
import type { RunOptions } from './options';
import { accepted, run } from './run';

export interface ReportOptions extends AssessOptions {
  /** By default, what an office printer holds in the plan's country. */
  paper?: Paper;
  /** Looks for the plan's options, and sets the cheapest, the recommended and the fastest side by side. */
  withOptions?: boolean;
  /** Whom it is for, and from. By default those in the plan's `quote`. */
  client?: string;
  installer?: string;
}

async function pictureOf({ underlay }: Plan): Promise<ImageBitmap | null> {
  if (!underlay) return null;
  try {
    const bytes = fromDataUrl(underlay.dataUrl);
    pictureFacts(bytes);
    return await decodePicture(bytes);
  } catch (error) {
    throw new InputError(`The plan's picture cannot be read. ${messageOf(error)}`);
  }
}

function summaryOf(answer: PlainAnswer, isOwned: boolean): string[] {
  const { works, wiring, served, covered, speed, findings } = answer;
  const figures = [
    served && `${served} people served`,
    covered && `${covered} of the floor covered`,
    speed && `${speed.each} each`,
  ];
  const parts = figures.filter((figure) => typeof figure === 'string');
  return [
    `${works || isOwned ? '' : 'Not ready to install: '}${leadOf(answer)}. ${wiring}`,
    ...(parts.length > 0 ? [`${listed(parts)}.`] : []),
    ...findings.map(({ level, text }) => (level === 'tip' ? text : `Check: ${text}`)),
  ];
}

async function quotedFor(plan: Plan, assessment: Assessment, options: RunOptions): Promise<QuotedOptions> {
  const base = baseOf(plan);
  const { front } = await frontFor(base, options);
  const featured = featuredOf(base, front);
  const floors = await Promise.all(featured.map(({ option }) => assessOption(base, option, options)));
  return quoteOf(base, front, floors, assessment, plan);
}

async function ownerFactsOf(plan: Plan, options: RunOptions): Promise<ReportData['owner']> {
  const original = originalOf(plan);
  return {
    counsel: await run(counselOf(plan), options),
    original: original && (await run(standingOf(showLayout(plan, original.id)), options)).standing,
  };
}

/** The PDF for whoever buys and mounts the APs. A layout that is not valid gets one that says so. */
export async function report(given: Plan, options: ReportOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const opened = accepted(given, options);
  const { client, installer } = options;
  const plan = {
    ...(options.layout ? showLayout(opened, undefined) : opened),
    quote: { ...opened.quote, ...withoutUndefined({ client, installer }) },
  };
  const assessment = await assessAccepted(plan, options);
  if (assessment.aps.length === 0)
    throw new InputError('The layout has no APs, so there is nothing to report.');
  const senders = transmittersOf(plan, assessment.aps.filter(hasRoute));
  const scenes: Scene[] = [];
  for (const floor of plan.floors?.map(({ id }) => id) ?? [undefined]) {
    const heat = await run(signalMapOf(plan, senders, { floor }), options);
    scenes.push(sceneOf(plan, floor, assessment, { heat, picture: await pictureOf(floorView(plan, floor)) }));
  }
  const { reportAnswerOf, reportPdf } = await import('../export/report/report');
  const data = {
    plan,
    assessment,
    scenes,
    owner: assessment.isOwned ? await ownerFactsOf(plan, options) : undefined,
    options:
      options.withOptions && !assessment.isOwned ? await quotedFor(plan, assessment, options) : undefined,
  };
  const pdf = reportPdf(data, options.paper ?? usualPaper(plan));
  for (const line of summaryOf(reportAnswerOf(data), assessment.isOwned)) options.onMessage?.(line);
  const named = [
    plan,
    ...Object.values(plan.quote).map((name) => ({ name })),
    ...(plan.floors ?? []),
    ...plan.rooms,
    ...assessment.aps,
  ];
  const missing = missingLetters(named.map(({ name }) => name).join(''));
  if (missing.length > 0)
    options.onMessage?.(
      `Check: no font on this computer has ${listed(missing)}, so the report shows boxes there. Install a font for that script.`,
    );
  return new Uint8Array(pdf);
}
