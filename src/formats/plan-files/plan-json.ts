import { InputError, messageOf } from '../../plan/input-error';
import type { Plan } from '../../plan/plan';
import { parsePlan } from '../../plan/schema';
import { storedForm } from '../../plan/versions';
import { compactJson, limitNesting, unfolded } from '../bytes/json-depth';
import { decodeAny } from '../bytes/text';

export function parseJson(bytes: Uint8Array, what = 'The file'): unknown {
  const { text, guessed = '' } = decodeAny(bytes);
  // These three cannot be told apart reliably, and JSON has no report to say which was taken.
  if (['gbk', 'euc-kr', 'big5'].includes(guessed))
    throw new InputError(
      `${what} is in an East Asian code page, perhaps ${guessed}. JSON must be Unicode: save it as UTF-8.`,
    );
  if (text.trim() === '') throw new InputError(`${what} is empty.`);
  return parseJsonText(text, what);
}

export function parseJsonText(text: string, what: string): unknown {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${what} is not valid JSON, or is cut short: ${messageOf(error)}`);
  }
  limitNesting(json, what);
  return json;
}

export const readPlanJson = (bytes: Uint8Array): Plan => parsePlan(parseJson(bytes));

/** What lies deeper goes on one line. */
const MOST_INDENT = 64;

/** One room, wall, point or AP a line: short enough to read, and it diffs well. */
function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null || indent.length > MOST_INDENT) return compactJson(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    if (typeof value[0] !== 'object') return compactJson(value);
    return `[\n${value.map((item) => inner + compactJson(item)).join(',\n')}\n${indent}]`;
  }
  const fields = Object.entries(value)
    .filter(([, held]) => held !== undefined)
    .map(([key, held]) => `${inner}${JSON.stringify(key)}: ${layOut(held, inner)}`);
  return fields.length > 0 ? `{\n${fields.join(',\n')}\n${indent}}` : '{}';
}

export const layOutJson = (value: unknown): string => `${unfolded(layOut(value, ''))}\n`;

export const writePlanJson = (plan: Plan): string => layOutJson(storedForm(plan));
