import { expect, test } from 'vitest';
import { finish } from '../../base/job';
import { METRES_PER_PX, newSheet } from '../../trace/testing/agents-plan';
import { pixelsOf } from './node-pixels';
import { captionsIn } from './picture-labels';
import { PictureReader } from './picture-reader';
import { scaleSourceText } from './scale-words';

const lineAt = (x, y, text, more = {}) => {
  const [u, v] = [x / METRES_PER_PX, y / METRES_PER_PX];
  const box = { minX: u - 40, minY: v - 6, maxX: u + 40, maxY: v + 6 };
  return { text, confidence: 40, turn: 0, box, ...more };
};

function readerOf(draw) {
  const sheet = newSheet(15, 11);
  draw(sheet);
  return new PictureReader(pixelsOf(sheet.png(), 'image/png'));
}

function scaleBy(lines, options = {}) {
  const reader = readerOf((sheet) => sheet.flat(2, 2, { sizes: false, ...options }));
  reader.takeWords(lines);
  const found = finish(reader.findScale());
  return { ...found, times: found.metresPerPx / METRES_PER_PX };
}

test('either reading of a line may vote, and the two count as one', () => {
  const { times, voters } = scaleBy([
    lineAt(5.5, 4.3, '9.93m x 1.83m', { alsoRead: '6.83m x 3.83m' }),
    lineAt(4, 7.9, '3.76m x 2.83m', { alsoRead: '3.76m x 2.83m' }),
  ]);
  expect(times).toBeCloseTo(1, 1);
  expect(voters).toHaveLength(2);
});

test('where the scale is in doubt, a name that was misread is found by a second look', () => {
  const reader = readerOf((sheet) => sheet.flat(2, 2, { sizes: false }));
  let plainHeight = 0;
  const recognise = ({ height }) => {
    plainHeight ||= height;
    return { text: height === plainHeight ? 'Sbxlv' : 'Study', confidence: 60 };
  };
  finish(reader.readWords(recognise));
  expect(finish(reader.sheetAt(METRES_PER_PX)).rooms.map(({ name }) => name)).toContain('Study');
});

test('one doubtful figure is never sure, and gives way to the doors if it is far from them', () => {
  const right = scaleBy([lineAt(7, 10.3, 'Total 68 sq m / 732 sq ft')]);
  expect([right.times, right.isSure, right.voters[0].kind]).toEqual([expect.closeTo(1, 1), false, 'total']);
  const misread = scaleBy([lineAt(7, 10.3, 'Total 18 sq m')]);
  expect([Math.abs(misread.times - 1) < 0.2, misread.isSure, misread.voters]).toEqual([true, false, []]);
});

test.each([
  ['area', '10.20 m?', '1 room area ("10.20 m²")'],
  ['total', '13104 SQFT (121.7 SQM)', '1 floor area ("121.7 SQM")'],
  ['size', `18'3'x15"'`, '1 room size'],
  ['size', '409x 3.48', '1 room size'],
  ['size', '(4.6m x 3.6m)', '1 room size ("4.6m x 3.6m")'],
])('a %s read as %s is told as %s', (kind, text, words) =>
  expect(scaleSourceText({ voters: [{ kind, line: lineAt(0, 0, text) }] })).toBe(words),
);

test('a caption loses the mark that its raised letter was read as', () =>
  expect(captionsIn([lineAt(0, 0, 'PLANTA 4¢')])).toMatchObject([{ name: 'Planta 4', level: 4 }]));
