import { plainName } from '../../plan/words';
import type { Vocabulary } from '../../trace/text/read-text';
import { namesRoom } from '../labels/label-words';

/** What plans print most, to which a misread word is corrected. */
const USUAL =
  `bedroom bathroom kitchen reception room living dining lounge hallway balcony terrace shower master utility
  garage cupboard entrance studio study office storage wardrobe conservatory breakfast laundry closet landing corridor
  meeting maintenance consult treatment dressing repas chambre douche degt entree cuisine sejour salon terrasse degagement buanderie cellier placard bureau schlafzimmer wohnzimmer
  dormitorio cocina floor ground first second third fourth basement lower upper`.split(/\s+/);

function editsBetween(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1];
    for (let k = 0; k < b.length; k++)
      next.push(Math.min(row[k + 1] + 1, next[k] + 1, row[k] + (letter === b[k] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}

function corrected(word: string, slack: number): string {
  const plain = plainName(word).replaceAll('0', 'o');
  if (plain.length < 4 || USUAL.includes(plain) || namesRoom(word)) return word;
  const [nearest] = USUAL.map((usual) => ({ usual, edits: editsBetween(plain, usual) }))
    .filter(
      ({ usual, edits }) => edits <= Math.floor((usual.length - 1) / 3) + (usual.length > 7 ? slack : 0),
    )
    .sort((a, b) => a.edits - b.edits || Number(b.usual.includes(plain)) - Number(a.usual.includes(plain)));
  if (!nearest) return word;
  const { usual } = nearest;
  const isShouted = !/\p{Ll}.*\p{Ll}/u.test(word);
  return isShouted ? usual.toUpperCase() : usual[0].toUpperCase() + usual.slice(1);
}

/** Mends the words of a recognised line. One that was read surely is left alone, as it may be a word that we do not know. */
export const spelt = (text: string, confidence: number): string =>
  confidence >= 93
    ? text
    : (USUAL.includes(plainName(text.replace(' ', ''))) ? text.replace(' ', '') : text)
        // These letters have one shape in both cases.
        .replace(/\bw\.?c\b/i, 'WC')
        .replace(/(?<=\p{Ll}{3})(?=\p{Lu}\p{Ll}{3})/gu, ' ')
        .replace(/[\p{L}\d]*\p{L}[\p{L}\d]*/gu, (word) => corrected(word, confidence < 70 ? 1 : 0));

const SHORTEST_NAME = 5;

const nameIn = (text: string): string | undefined =>
  spelt(text, 80)
    .split(/\P{L}+/u)
    .find((word) => word.length >= SHORTEST_NAME && namesRoom(word));

export const ROOM_WORDS: Vocabulary = {
  nameIn,
  isPieceOfName(text: string): boolean {
    const [, word] = /^\P{L}{0,2}(\p{L}{3,7})\P{L}{0,2}$/u.exec(text) ?? [];
    if (!word || namesRoom(word) || nameIn(word)) return false;
    if (/^\p{Lu}{2}\p{L}{1,2}$/u.test(word)) return true;
    // The letter at which it breaks off is mostly misread.
    const cores = [word, word.slice(0, -1), word.slice(1), word.slice(0, -2)].filter(
      (core) => core.length >= 4,
    );
    return cores.some((core) => USUAL.some((usual) => usual.includes(plainName(core))));
  },
};
