export const withCommas: (value: number) => string = new Intl.NumberFormat('en').format;

/** "1 AP", "2 APs". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${withCommas(count)} ${count === 1 ? one : many}`;

/** At most `digits` decimals, and no trailing zeros. */
export const rounded = (value: number, digits = 2): string => String(Number(value.toFixed(digits)));

/** "a, b, c and 4 more". */
export function listed(names: readonly string[], most = 5): string {
  const shown = names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

/** "AP 2" before "AP 10". */
export const inOrder = (names: string[]): string[] =>
  names.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }));

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** For comparing names: lower case, and without accents. */
export const plainName = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[−–]/g, '-')
    .replace(/[\s_]+/g, ' ')
    .trim();
