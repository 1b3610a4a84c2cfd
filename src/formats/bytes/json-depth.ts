import { InputError } from '../../plan/input-error';
import { withCommas } from '../../plan/words';
import { MAX_JSON_NESTING } from './limits';

const isNest = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Far below any field that we read. */
const FOLDED_FROM = 200;
const FOLD = '\0folded:';

/**
 * Refuses what is nested too deep. Copying a plan to a worker or into storage runs out of stack well before that, so
 * the depths of unknown fields are folded, in place, into text that `unfolded` opens when the plan is written.
 */
export function limitNesting(json: unknown, what: string): void {
  const toFold: [Record<string, unknown>, string][] = [];
  let level = [json].filter(isNest);
  for (let depth = 1; level.length > 0; depth++) {
    if (depth > MAX_JSON_NESTING)
      throw new InputError(
        `${what} has lists or objects nested deeper than the limit of ${withCommas(MAX_JSON_NESTING)} levels.`,
      );
    const next: typeof level = [];
    for (const nest of level)
      for (const key of Object.keys(nest)) {
        const held = nest[key];
        if (isNest(held)) next.push(held);
        const looksFolded = typeof held === 'string' && held.startsWith(FOLD) && depth <= FOLDED_FROM;
        if (looksFolded || (depth === FOLDED_FROM && isNest(held))) toFold.push([nest, key]);
      }
    level = next;
  }
  for (const [nest, key] of toFold) nest[key] = FOLD + encodeURIComponent(compactJson(nest[key]));
}

export const unfolded = (text: string): string =>
  text.replace(/(?<!\\)"\\u0000folded:([^"\\]*)"(?!:)/g, (_, held) => decodeURIComponent(held));

/** As `JSON.stringify`, which runs out of stack short of the nesting limit. */
export function compactJson(json: unknown): string {
  try {
    return JSON.stringify(json);
  } catch {
    const piece = (value: unknown): string | object =>
      isNest(value) ? value : JSON.stringify(value ?? null);
    const left = [piece(json)];
    let text = '';
    for (let next = left.pop(); next !== undefined; next = left.pop()) {
      if (typeof next === 'string') {
        text += next;
        continue;
      }
      const isList = Array.isArray(next);
      const fields = Object.entries(next).filter(([, held]) => isList || held !== undefined);
      text += isList ? '[' : '{';
      left.push(isList ? ']' : '}');
      for (let i = fields.length - 1; i >= 0; i--)
        left.push(
          piece(fields[i][1]),
          (i > 0 ? ',' : '') + (isList ? '' : `${JSON.stringify(fields[i][0])}:`),
        );
    }
    return text;
  }
}
