import { expect, test } from 'vitest';
import { host, planWith } from '../../plan/testing/plans';
import { applyImport } from '../merging/apply-import';
import { openSource } from '../source';
import { writeCsv } from './write-csv';

const convert = (content, options = {}) => openSource('a.csv', Buffer.from(content)).convert(options);
const expected = [
  { name: 'Café', x: 1.5, y: 2, hosts: 3 },
  { name: 'Hall', x: 1200.25, y: -4, battery: { cost: 1, gateway: true } },
];

test.each([
  ['commas', 'name,x,y,hosts,gateway\nCafé,1.5,2,3,\nHall,1200.25,-4,,yes\n'],
  [
    'German Excel',
    Buffer.from(
      'Liste;;\r\n\r\nNAME;X;Y;Hosts;Gateway\r\nCafé;1,5;2;3;FALSCH\r\n;;;;\r\nHall;1.200,25;-4;;WAHR\r\n',
      'latin1',
    ),
  ],
  [
    'Unicode text',
    Buffer.from(
      '\ufeffName\tX (m)\tY (m)\tUsers\tGateway\rCafé\t1.5\t2\t3\t0\rHall\t1,200.25\t−4\t\t1',
      'utf16le',
    ),
  ],
  [
    'quoted decimal commas',
    'sep=,\nname, x, y, hosts, type\nCafé, "1,5", 2, 3, host\nHall, "1200,25", -4, , Gateway',
  ],
  ['millimetres in the header', 'name|x_mm|y_mm|hosts|gateway\nCafé|1500|2000|3|\nHall|1 200 250|-4000||x'],
])('reads %s', (_, content) => expect(convert(content)).toMatchObject({ points: expected, skipped: [] }));

test.each([
  ['\xcf\xe5\xf0\xe5\xe3\xee\xe2\xee\xf0\xed\xe0\xff \xea\xee\xec\xed\xe0\xf2\xe0', 'Переговорная комната'],
  ['\x89\xef\x8b\x63\x8e\xba\x82\xcc\x82\xc2\x82\xad\x82\xa6', '会議室のつくえ'],
  ['\xbb\xe1\xd2\xe9\xca\xd2', '会议室'],
  ['\xc8\xb8\xc0\xc7\xbd\xc7', '회의실'],
  ['Gr\xf6\xdfe \xe9t\xe9 \xe0 S\xe3o', 'Größe été à São'],
])('recognises a legacy code page, and says so', (bytes, name) =>
  expect(convert(Buffer.from(`name,x,y\n${bytes},1,2\n`, 'latin1'))).toMatchObject({
    points: [{ name }],
    notes: [expect.stringMatching(/not Unicode/), expect.anything()],
  }),
);

test('a row of totals is no point', () =>
  expect(convert('name,x,y\nA,1,2\nTotal,1,2').skipped).toEqual(['1 × row of totals (row 3)']));

test('walls bring their materials and losses', () =>
  expect(
    convert('x1,y1,x2,y2,material,loss (dB)\n0,0,10,0,Brick,\n0,0,0,10,Adobe,7\n1,1,1,1,,', { unit: 'ft' }),
  ).toMatchObject({
    walls: [{ x2: 3.048, material: 'brick' }, { material: 'Adobe' }],
    wallLossDb: { Adobe: 7 },
    skipped: ['1 × wall of no length (row 4)'],
  }));

test('bad rows are counted with their place and cause', () =>
  expect(convert('x,y,hosts\n1,1,1\nleft,1,1\n1,,1\n1,1,1.5\n1,5,2,5,1').skipped).toEqual([
    '1 × row whose x is no number (row 3: "left")',
    '1 × row with no y (row 4)',
    '1 × row whose hosts is not a whole number (row 5: "1.5")',
    '1 × row with more cells than the header (row 6)',
  ]));

test.each([
  ['a,b\n1,2', /No header row/],
  ['x,y\n"1,234",2', /Row 2: "1,234" could be 1.234 or 1234/],
  ['x,y,name\n1,2,"open', /never closed/],
  ['x,y\n', /no rows/],
  ['\0\0\0\x01\x02\0\0\0\0\0\x03', /no kind of file/],
])('refuses %j', (content, message) => expect(() => convert(content)).toThrow(message));

test('an id that the plan already has becomes a name', () =>
  expect(
    applyImport(planWith({ points: [host('a', 0, 0)] }), convert('id,x,y\na,1,1\nb,2,2')).points,
  ).toMatchObject([{ id: 'a' }, { name: 'a', x: 1 }, { id: 'b' }]));

test('written text is never a formula, and numbers stay numbers', () =>
  expect(writeCsv([['=1+1', ' @x', '-2+3\nx', '-2.5', -3, 'a,"b"']])).toBe(
    `\ufeff"'=1+1","' @x","'-2+3\nx",-2.5,-3,"a,""b"""\r\n`,
  ));
