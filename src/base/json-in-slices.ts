import { nextTask } from './slices';

const ITEMS_A_SLICE = 5000;
/** The items of a longer list are taken to be small, and are not looked into. */
const FEW_ITEMS = 100;

/** `JSON.stringify` of plain data, with a pause after each stretch of a long list. */
export async function jsonInSlices(value: unknown): Promise<string> {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  const parts: string[] = [];
  if (!Array.isArray(value)) {
    for (const [key, held] of Object.entries(value))
      if (held !== undefined) parts.push(`${JSON.stringify(key)}:${await jsonInSlices(held)}`);
    return `{${parts.join()}}`;
  }
  if (value.length <= FEW_ITEMS) for (const item of value) parts.push(await jsonInSlices(item));
  else
    for (let at = 0; at < value.length; at += ITEMS_A_SLICE) {
      parts.push(JSON.stringify(value.slice(at, at + ITEMS_A_SLICE)).slice(1, -1));
      await nextTask();
    }
  return `[${parts.join()}]`;
}
