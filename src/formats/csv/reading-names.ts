import { apNamesOf } from '../../calibrate/ap-names';
import { heardAs } from '../../plan/edits/heard-as';
import type { ManualAp, Plan } from '../../plan/plan';
import type { Band } from '../../plan/signal';

const folded = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
/** Without spaces and punctuation, but "1.0" is 1 and not 10, and -1 is not 1. */
const squeezed = (text: string): string =>
  folded(text)
    .replace(/^[−–]/, '-')
    .replace(/^(-?\d+)[.,]0+$/, '$1')
    .replace(/(^-(?=\d)|(?<=\d)[^\p{L}\d](?=\d))|[^\p{L}\d]/gu, '$1');

const MAC = /(?<![\da-f])(?:(?:[\da-f]{2}[:\-. ]?){5}[\da-f]{2})(?![\da-f])/gi;
const bssidsIn = (text: string): string[] =>
  (text.match(MAC) ?? []).map((bssid) => bssid.toLowerCase().replace(/\W/g, ''));

type Named = [name: string, id: string];

/** Tries the exact spelling in each list, then looser ones. A name that fits two things fits none. */
function finder(lists: Named[][]): (text: string) => string | undefined {
  const spellings = [(text: string): string => text, folded];
  const tries = [
    ...spellings.flatMap((spell) => lists.map((list) => ({ spell, list }))),
    { spell: squeezed, list: lists.flat() },
  ].map(({ spell, list }) => {
    const ids = new Map<string, string | null>();
    for (const [name, id] of list) {
      const key = spell(name);
      if (key) ids.set(key, ids.has(key) && ids.get(key) !== id ? null : id);
    }
    return { spell, ids };
  });
  return (text) => {
    const found = tries.find(({ spell, ids }) => ids.has(spell(text)));
    return found?.ids.get(found.spell(text)) ?? undefined;
  };
}

/** Gives the id of the point that an AP's id, name or BSSID stands for. */
export function apFinder(plan: Plan, aps: readonly ManualAp[]): (text: string) => string | undefined {
  const find = finder([
    plan.points.map(({ id }) => [id, id]),
    [...apNamesOf(plan, aps)].map(([id, name]) => [name, id]),
    plan.points.map(({ id, name = '' }) => [name, id]),
    plan.points.flatMap((point) =>
      bssidsIn(`${point.name}, ${'bssid' in point ? point.bssid : ''}`).map(
        (bssid): Named => [bssid, point.id],
      ),
    ),
    plan.points.flatMap((point) =>
      heardAs(point)
        .flatMap((name) => [name, ...bssidsIn(name)])
        .map((name): Named => [name, point.id]),
    ),
  ]);
  return (text) => find(text) ?? bssidsIn(text).map(find).find(Boolean);
}

export function floorFinder({ floors = [] }: Plan): (text: string) => string | undefined {
  return finder([
    floors.map(({ id }) => [id, id]),
    floors.map(({ id, name = '' }) => [name, id]),
    floors.map(({ id, name = '' }) => [/^\D*?(-?\d+)\D*$/.exec(name)?.[1] ?? '', id]),
  ]);
}

/** From a band or a frequency, in GHz or MHz. */
export function bandOfFrequency(text: string): Band | undefined {
  const [, digits] = /^(\d+(?:[.,]\d+)?) ?(?:[gm](?:hz)?|e)?$/.exec(folded(text)) ?? [];
  const value = Number(digits?.replace(',', '.'));
  const ghz = value > 1000 ? value / 1000 : value;
  if (ghz === 2 || (ghz >= 2.4 && ghz <= 2.5)) return '2.4';
  if (ghz >= 4.9 && ghz < 5.925) return '5';
  return ghz >= 5.925 && ghz <= 7.125 ? '6' : undefined;
}

/** 6 GHz reuses the numbers of the other bands, so only a band or a frequency can name it. */
export function bandOfChannel(text: string): Band | undefined {
  const channel = Number(/^(?:ch(?:annel)?\.? ?)?(\d{1,3})(?!\d|[.,][1-9])/.exec(folded(text))?.[1]);
  if (channel >= 1 && channel <= 14) return '2.4';
  return channel >= 32 && channel <= 177 ? '5' : undefined;
}
