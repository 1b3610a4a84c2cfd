import { readPlanFile } from '../formats/plan-file';
import { writePlanJson } from '../formats/plan-json';
import type { Plan } from '../plan/plan';
import { currentPlan, openPlan } from './document';
import { fitPlan } from './navigation';
import { notify } from './notices';
import { solvedPlan } from './result';
import { resetTool } from './tools/toolbox';
import { select } from './view';

export const EXAMPLES = {
  office: 'Small office',
  'field-1': "The paper's field 1",
  'field-2': "The paper's field 2",
};

export function showPlan(plan: Plan): void {
  resetTool('select');
  select([]);
  openPlan(plan);
  fitPlan();
}

export function replacePlan(plan: Plan): void {
  const previous = solvedPlan();
  showPlan(plan);
  notify('info', `Opened "${plan.name}".`, { label: 'Go back', perform: () => showPlan(previous) });
}

export async function fetchExample(name: keyof typeof EXAMPLES): Promise<Plan> {
  const response = await fetch(`examples/${name}.json`);
  return readPlanFile(new Uint8Array(await response.arrayBuffer()));
}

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

export const downloadPlan = (): void => download(writePlanJson(solvedPlan()), '.json');
