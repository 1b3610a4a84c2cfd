import type { Plan } from '../plan/plan';
import { parsePlan } from '../plan/schema';
import { refuseOtherJson } from './other-formats';
import { isPng, pictureFacts } from './pictures/picture';
import { parseJson } from './plan-files/plan-json';
import { extractPlan } from './plan-files/plan-png';
import { type FileKind, isOpenIntent, kindOfFile } from './sniff';
import { type NamedBytes, unzipped } from './unzipped';

function planIn(bytes: Uint8Array, kind: FileKind): Plan | null {
  if (kind === 'raster') pictureFacts(bytes);
  if (kind !== 'json') return isPng(bytes) ? extractPlan(bytes) : null;
  const json = parseJson(bytes);
  refuseOtherJson(json);
  return isOpenIntent(json) ? null : parsePlan(json);
}

/** What kind of file this is, and the plan that it holds if it needs no importing. */
export function recognise(file: NamedBytes): NamedBytes & { kind: FileKind; plan: Plan | null } {
  const { name, bytes } = unzipped(file);
  const kind = kindOfFile(name, bytes);
  return { name, bytes, kind, plan: planIn(bytes, kind) };
}
