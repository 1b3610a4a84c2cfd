import { writePlanJson } from '../../formats/plan-files/plan-json';
import { currentPlan } from '../document/document';
import { planWithChannels } from './installation';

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

export async function downloadPlan(): Promise<void> {
  const plan = await planWithChannels();
  download(writePlanJson(plan), '.json', plan.name);
}
