import { writePlanJson } from '../../formats/plan-files/plan-json';
import type { Plan } from '../../plan/plan';
import { withChannels } from '../../speed/with-channels';
import { estimateFor } from '../derived/of-layout';
import { currentPlan } from '../document/document';
import { solvedPlan, validResult } from '../workers/result';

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

export async function downloadPlan(): Promise<void> {
  const plan = await planWithChannels();
  download(writePlanJson(plan), '.json', plan.name);
}
