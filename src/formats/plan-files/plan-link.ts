import { strToU8, zlibSync } from 'fflate';
import { InputError } from '../../plan/input-error';
import { withoutUnderlays } from '../../plan/patch';
import type { Plan } from '../../plan/plan';
import { fromBase64, toBase64 } from '../bytes/base64';
import { inflateWithinLimit } from '../bytes/inflate';
import { readPlanJson, writePlanJson } from './plan-json';

const PREFIX = '#plan=';
/** Characters. Chat programs carry about this much in one message. */
const LONGEST = 60_000;

/** The end of an address that holds the plan, without its pictures. A browser sends this part to no server. */
export function linkEndingOf(plan: Plan): string {
  const json = JSON.stringify(JSON.parse(writePlanJson(withoutUnderlays(plan))));
  const packed = toBase64(zlibSync(strToU8(json), { level: 9 }));
  const text = packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (text.length > LONGEST) throw new InputError('This plan is too large for a link. Send it as a file.');
  return PREFIX + text;
}

function unpacked(text: string): Uint8Array {
  try {
    const json = inflateWithinLimit(fromBase64(text.replaceAll('-', '+').replaceAll('_', '/')));
    JSON.parse(new TextDecoder().decode(json));
    return json;
  } catch {
    throw new InputError(
      'It was cut short or changed on its way. Copy the whole of it, or send the plan as a file.',
    );
  }
}

export const planInLink = (ending: string): Plan => readPlanJson(unpacked(ending.slice(PREFIX.length)));
