import type { Radio } from '../plan/plan';
import { neededDbmOf, requiredDbmOf } from '../plan/signal';
import { rounded } from '../plan/words';

export const levelText = (db: number): string => rounded(db, 1).replace('-', '−');

export const dbmText = (dbm: number): string => `${levelText(dbm)} dBm`;

/** A difference in whole dB, with its sign. */
export const signedText = (db: number): string => (db >= 0.5 ? '+' : '') + levelText(Math.round(db));

export const requiredSignalText = (radio: Radio): string =>
  `the required signal, ${dbmText(requiredDbmOf(radio))} (${levelText(neededDbmOf(radio))} needed + ${levelText(radio.marginDb ?? 0)} dB margin)`;
