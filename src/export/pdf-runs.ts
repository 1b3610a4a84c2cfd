/** What the built-in font can write. */
const BUILT_IN = /^[ -~\xa0-\xff€‘’“”–—•…]*$/;
const LETTER = String.raw`[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}]`;
const RIGHT_TO_LEFT = new RegExp(String.raw`^\P{L}*${LETTER}`, 'u');
/** Right-to-left words in a run that goes the other way. */
const ISLAND = new RegExp(String.raw`${LETTER}(?:\P{L}*${LETTER})*`, 'gu');
/** Within right-to-left text, numbers and Latin words keep their own direction. */
const PIECES = /[\p{Nd}\p{Script=Latin}]+(?:[ .,:/-][\p{Nd}\p{Script=Latin}]+)*|./gsu;

export const withHyphens = (text: string): string => text.replaceAll('−', '-');

export const isBuiltIn = (text: string): boolean => BUILT_IN.test(withHyphens(text));

/** In up to three parts: the middle one has every word in another script, with a number that follows them. */
function runsOfClause(clause: string): string[] {
  const words = clause.split(/(?= )|(?<= )/);
  const from = words.findIndex((word) => !isBuiltIn(word));
  if (from < 0) return [clause];
  let to = words.findLastIndex((word) => !isBuiltIn(word)) + 1;
  while (/^\(?\d/.test(words[to + 1] ?? '')) to += 2;
  return [words.slice(0, from), words.slice(from, to), words.slice(to)].map((run) => run.join(''));
}

/** Our sentences run from left to right, and each name in them runs its own way. A stop or a comma ends a name. */
export function runsOf(text: string): string[] {
  if (isBuiltIn(text)) return [text];
  const runs: string[] = [];
  for (const run of text
    .split(/( *[,:;.·](?: +|$))/)
    .flatMap(runsOfClause)
    .filter(Boolean))
    if (runs.length > 0 && isBuiltIn(runs[runs.length - 1] + run)) runs[runs.length - 1] += run;
    else runs.push(run);
  return runs;
}

/** For a canvas, which would otherwise take the page's direction. */
export const directed = (run: string): string => (RIGHT_TO_LEFT.test(run) ? `\u202b${run}\u202c` : run);

/** The characters as they stand from left to right, which is how a PDF holds them. */
export function inVisualOrder(run: string): string[] {
  const reversed = (text: string): string => text.match(PIECES)?.reverse().join('') ?? '';
  return [...(RIGHT_TO_LEFT.test(run) ? reversed(run) : run.replace(ISLAND, reversed))];
}
