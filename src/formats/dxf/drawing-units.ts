import { METRES_PER, UNIT_NAMES } from '../../plan/units';

const SURVEY_FOOT = 1200 / 3937;

/** Every unit that `$INSUNITS` can name, with its code there. */
export const DRAWING_UNITS = {
  in: { code: 1, metres: METRES_PER.in, name: UNIT_NAMES.in },
  ft: { code: 2, metres: METRES_PER.ft, name: UNIT_NAMES.ft },
  mi: { code: 3, metres: 1609.344, name: 'miles' },
  mm: { code: 4, metres: METRES_PER.mm, name: UNIT_NAMES.mm },
  cm: { code: 5, metres: METRES_PER.cm, name: UNIT_NAMES.cm },
  m: { code: 6, metres: METRES_PER.m, name: UNIT_NAMES.m },
  km: { code: 7, metres: 1000, name: 'kilometres' },
  microinch: { code: 8, metres: 2.54e-8, name: 'microinches' },
  mil: { code: 9, metres: 2.54e-5, name: 'mils' },
  yd: { code: 10, metres: 0.9144, name: 'yards' },
  angstrom: { code: 11, metres: 1e-10, name: 'ångströms' },
  nm: { code: 12, metres: 1e-9, name: 'nanometres' },
  micron: { code: 13, metres: 1e-6, name: 'micrometres' },
  dm: { code: 14, metres: 0.1, name: 'decimetres' },
  dam: { code: 15, metres: 10, name: 'decametres' },
  hm: { code: 16, metres: 100, name: 'hectometres' },
  Gm: { code: 17, metres: 1e9, name: 'gigametres' },
  au: { code: 18, metres: 149_597_870_700, name: 'astronomical units' },
  ly: { code: 19, metres: 9.46073e15, name: 'light years' },
  pc: { code: 20, metres: 3.085678e16, name: 'parsecs' },
  surveyFt: { code: 21, metres: SURVEY_FOOT, name: 'US survey feet' },
  surveyIn: { code: 22, metres: SURVEY_FOOT / 12, name: 'US survey inches' },
  surveyYd: { code: 23, metres: SURVEY_FOOT * 3, name: 'US survey yards' },
  surveyMi: { code: 24, metres: SURVEY_FOOT * 5280, name: 'US survey miles' },
} as const;

export type DrawingUnit = keyof typeof DRAWING_UNITS;

export const unitOfCode = (code: number): DrawingUnit | undefined =>
  (Object.keys(DRAWING_UNITS) as DrawingUnit[]).find((unit) => DRAWING_UNITS[unit].code === code);
