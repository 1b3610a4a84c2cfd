import { expect, test } from 'vitest';
import { cardPlace } from './card-place';

const size = { x: 200, y: 150 };
const within = { minX: 0, minY: 0, maxX: 700, maxY: 500 };

test('the card keeps off the line to the AP, and then off handles', () => {
  const at = { x: 300, y: 250 };
  expect(cardPlace(size, within, at, { x: 400, y: 350 }, [])).toEqual({ x: 314, y: 86 });
  expect(cardPlace(size, within, at, { x: 400, y: 350 }, [{ x: 400, y: 200 }])).toEqual({ x: 86, y: 264 });
});

test('in a corner it stays between the panels, and leaves the place in sight', () => {
  expect(cardPlace(size, within, { x: 690, y: 10 }, { x: 690, y: 300 }, [])).toEqual({ x: 476, y: 24 });
});
