import type { Plan } from '../../plan/plan';

/** Landscape, in millimetres. */
export const PAPERS = {
  A4: [297, 210],
  A3: [420, 297],
  A1: [841, 594],
  Letter: [279.4, 215.9],
  Tabloid: [431.8, 279.4],
};
export type Paper = keyof typeof PAPERS;

const LETTER_COUNTRIES = 'US CA MX PR PH CL CO CR GT NI PA SV VE BZ'.split(' ');

/** What the office printer holds in the plan's country; with no country, the plan's units are the hint. */
export function usualPaper({ settings, units }: Plan): Paper {
  const country = settings.wifi?.country?.toUpperCase();
  return (country ? LETTER_COUNTRIES.includes(country) : units === 'ft') ? 'Letter' : 'A4';
}

export const PX_PER_MM = 96 / 25.4;

/** The long and the short side, in CSS pixels. */
export const sidesOf = (paper: Paper): number[] => PAPERS[paper].map((mm) => mm * PX_PER_MM);

/** Only plans go on large paper; the rest goes on the office paper of its kind. */
export const officePaperFor = (paper: Paper): Paper => (paper.startsWith('A') ? 'A4' : 'Letter');
