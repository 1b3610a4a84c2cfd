import { expect, test } from 'vitest';
import { finish } from '../../base/job';
import { gateway, planWith, socket, wallsFrom } from '../../plan/testing/plans';
import { ap, drafted, numbered } from '../testing/layouts';
import { placedAps } from './placed-aps';

function placedUnder(radio, wifi?) {
  const plan = planWith({
    settings: { ranges: [20, 40], radio, wifi },
    walls: wallsFrom([15, -5, 15, 5]),
    points: [socket('far', 20, 0), socket('lost', 90, 0), socket('near', 10, 0), gateway('g', 0, 0)],
  });
  const { aps } = drafted(plan, [
    ap('far', 'near', 20),
    ap('lost', 'lost', 20),
    ap('near', 'g', 40),
    ap('g', null, 40),
  ]);
  return finish(placedAps(plan, numbered(plan, aps, [1, 2, 5, 9])));
}

const REAL = { model: 'multi-wall', exponent: 2, requiredDbm: -61, marginDb: 6, band: '5' };

test('the order follows the links and not the numbers, and a link has the signal of its weaker direction', () => {
  expect(
    placedUnder(REAL).map(({ number, order, link }) => [number, order, link?.signal, link?.walls]),
  ).toEqual([
    // A quarter of the range gains 12 dB; half of it gains 6, and the wall takes 3.
    [1, 3, { dbm: -58, leastDbm: -67, spareDb: 9, isNarrow: false }, ['drywall']],
    [2, undefined, undefined, undefined],
    [5, 2, { dbm: -49, leastDbm: -67, spareDb: 18, isNarrow: false }, []],
    [9, 1, undefined, undefined],
  ]);
});

test('a link that is planned weaker, in another band, keeps its margin', () => {
  // 5 GHz loses 7 dB more than the 2.4 GHz that the ranges are for.
  const [{ link }] = placedUnder({ ...REAL, band: '2.4' }, { country: 'US', linkBand: '5' });
  expect(link).toMatchObject({ radio: { band: '5' }, signal: { dbm: -65, leastDbm: -71 } });
});

test('counted walls give no signal', () => {
  const [{ link }] = placedUnder({ model: 'wall-count' });
  expect([link.metres, link.signal]).toEqual([10, undefined]);
});
