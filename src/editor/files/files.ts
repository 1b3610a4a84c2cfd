import { writePlanJson } from '../../formats/plan-files/plan-json';
import { activeLayoutOf, hasHosts, hasPower, type Plan } from '../../plan/plan';
import { withChannels } from '../../speed/with-channels';
import { estimateFor } from '../derived/of-layout';
import { currentPlan, useDocument } from '../document/document';
import { notify } from '../view/notices';
import { currentResult, isSearching, solvedPlan, useResult, validResult } from '../workers/result';

export function pickFile(accept: string, use: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.addEventListener('change', () => input.files?.[0] && use(input.files[0]));
  input.click();
}

/** `ending` follows the plan's name. */
export function download(content: BlobPart, ending: string, name = currentPlan().name): void {
  const href = URL.createObjectURL(new Blob([content]));
  const stem =
    name
      .replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ')
      .trim()
      .slice(0, 100) || 'plan';
  Object.assign(document.createElement('a'), { href, download: stem + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The plan for a file. If it has a kit, its APs carry their channels; no failure to plan them stops the saving. */
export async function planWithChannels(): Promise<Plan> {
  const [plan, result] = [solvedPlan(), validResult()];
  const { allocation, settings } = plan;
  const estimate = result && settings.wifi && (await estimateFor(result).catch(() => undefined));
  return allocation && estimate
    ? { ...plan, allocation: { ...allocation, aps: withChannels(allocation.aps, estimate) } }
    : plan;
}

function downloadWhenAnswered(): void {
  const { opened } = useDocument.getState();
  if (!isSearching()) return void downloadPlan();
  const stop = useResult.subscribe(() => {
    if (isSearching()) return;
    stop();
    if (useDocument.getState().opened === opened) void downloadPlan();
  });
}

/** At once, since it is also the way out of trouble. Says so if the file has not the layout that belongs to it. */
export async function downloadPlan(): Promise<void> {
  const [wasSearching, result] = [isSearching(), currentResult()];
  const plan = await planWithChannels();
  download(writePlanJson(plan), '.json', plan.name);
  if (activeLayoutOf(plan) || !hasHosts(plan) || !hasPower(plan)) return;
  if (wasSearching)
    notify(
      'info',
      `The search is still running, so the file has your plan ${plan.allocation ? 'and the best layout so far' : 'but no layout'}.`,
      { label: 'Save again when it is done', perform: downloadWhenAnswered },
    );
  else if (!plan.allocation)
    notify(
      'info',
      `The file has your plan but no layout${result ? ', since this one falls short' : ''}. Opening it works one out.`,
    );
}
