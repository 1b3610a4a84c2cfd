import { readPlanFile } from '../formats/plan-files/plan-file';
import { writePlanJson } from '../formats/plan-files/plan-json';
import { withExplicitLosses } from '../plan/catalogues/materials';
import { InputError } from '../plan/input-error';
import type { Plan } from '../plan/plan';
import { FORMAT_VERSION } from '../plan/plan';
import { parsePlan } from '../plan/schema';

/** A file's contents. */
export type Bytes = Uint8Array | ArrayBuffer | string;

export function bytesOf(file: Bytes): Uint8Array {
  if (typeof file === 'string' && /^[^\n{,]{1,260}\.[a-z]{3,4}$/i.test(file))
    throw new InputError(`"${file}" looks like a file's name. Give the file's contents.`);
  if (typeof file === 'string') return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file)) return file;
  if (typeof file?.byteLength === 'number') return new Uint8Array(file);
  throw new InputError("Give the file's contents, as a Uint8Array, an ArrayBuffer or a string.");
}

/** A plan of any released version, from its JSON or from a PNG that carries it. */
export const readPlan = (file: Bytes): Plan => withExplicitLosses(readPlanFile(bytesOf(file)));

/** The plan's file, in the oldest version that can hold it. */
export function writePlan(plan: Plan): string {
  const checked = parsePlan(plan);
  // Checking puts the fields in another order, which a whole plan of this version is spared.
  const isWhole = plan.version === FORMAT_VERSION && plan.settings?.radio && plan.rooms && plan.walls;
  return writePlanJson(isWhole ? plan : checked);
}
