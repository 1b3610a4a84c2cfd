import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from '@playwright/test';

const BIN = 'dist/cli/meshplan.js';
const meshplan = (args, input) => spawnSync(process.execPath, [BIN, ...args], { input, encoding: 'utf8' });
const plan = (parts) => JSON.stringify({ format: 'meshplan', version: 1, ...parts });

test('solve prints the plan with its allocation, and nothing else', () => {
  const { status, stdout } = meshplan(['solve', 'public/examples/field-2.json', '--seed', '3']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).allocation.aps).toHaveLength(6);
});

test('solve exits 1 with the reason when there is no allocation', () => {
  const result = meshplan(['solve', '-'], plan({ points: [{ id: 'h', x: 0, y: 0, hosts: 1 }] }));
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('no gateway') });
});

test('solve proves a bound within 5%, the same each time', () => {
  const [first, second] = [1, 2].map(() => meshplan(['solve', 'src/bench/plans/clinic.json']).stdout);
  const { cost, lowerBound } = JSON.parse(first).allocation;
  expect(lowerBound / cost).toBeGreaterThanOrEqual(0.95);
  expect(second).toBe(first);
});

test('solve holds the rules of a building, or says why it cannot', () => {
  const hall = (side) =>
    plan({
      version: 2,
      settings: { association: 'loudest', coverage: 0.9 },
      rooms: [
        {
          id: 'r',
          material: 'open',
          polygon: [
            [0, 0],
            [side, 0],
            [side, side],
            [0, side],
          ],
        },
      ],
      points: [{ id: 'g', x: 3, y: 3, hosts: 1, battery: { gateway: true } }],
    });
  expect(JSON.parse(meshplan(['solve', '-'], hall(6)).stdout)).toMatchObject({
    version: 2,
    settings: { association: 'loudest', coverage: 0.9 },
    allocation: { aps: [{ point: 'g' }] },
  });
  const refusal = (text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(text) });
  expect(meshplan(['solve', '-', '--algorithm', 'greedy'], hall(6))).toMatchObject(refusal('Use the search'));
  expect(meshplan(['solve', '-'], hall(5000))).toMatchObject(refusal('m²'));
});

test('simulate prints the figures of a solved plan, and compare a table', () => {
  const solved = meshplan(
    ['solve', '-'],
    plan({ points: [{ id: 'g', x: 0, y: 0, hosts: 1, battery: { gateway: true } }] }),
  ).stdout;
  const { stdout } = meshplan(['simulate', '-', '--nics', '2', '--runs', '3'], solved);
  expect(JSON.parse(stdout)).toMatchObject({
    throughputMbps: 20,
    meanDelayMs: 0.6,
    sent: 1125,
    delivered: 1125,
    lost: 0,
  });
  expect(meshplan(['compare', '-', '--csv'], solved).stdout).toContain('Search,1,0,1.030,20.0');
});

test('import has real rules and a floor area only with a preset', () => {
  const imported = (...flags) => {
    const csv = 'x1,y1,x2,y2\n0,0,9,0\n9,0,9,6\n9,6,0,6\n0,6,0,0\n';
    return JSON.parse(meshplan(['import', '-', ...flags], csv).stdout);
  };
  expect(imported()).toMatchObject({ version: 1, rooms: [] });
  expect(imported('--preset', 'school')).toMatchObject({
    version: 2,
    settings: { association: 'loudest', coverage: 0.95, hostLimit: 35 },
    rooms: [{ material: 'open' }],
  });
});

test('import takes all floors or one, onto a floor of a plan or as a new one', () => {
  const list = 'x,y,floor,type\n2,2,Ground,gateway\n3,3,First,host\n';
  const run = (...flags) => meshplan(['import', '-', ...flags], list);
  const house = ['--floor', '2', '--into', 'public/examples/house.json'];
  const all = run('--floor', 'all', '--preset', 'home').stdout;
  expect(JSON.parse(all).floors.map(({ name }) => name)).toEqual(['Ground', 'First']);
  expect(JSON.parse(meshplan(['solve', '-'], all).stdout).allocation.aps).toHaveLength(1);
  expect(JSON.parse(run('--floor', '2').stdout)).toMatchObject({ version: 1, points: [{ x: 3, y: 3 }] });
  for (const [flag, name, storey] of [
    ['--into-floor', 'Attic', 2],
    ['--new-floor', 'Roof', 3],
  ]) {
    const { floors, points } = JSON.parse(run(...house, flag, name).stdout);
    expect(floors[storey]).toMatchObject({ name, id: points.at(-1).floor });
  }
  expect(run(...house, '--into-floor', 'Cellar')).toMatchObject({ status: 2, stdout: '' });
});

for (const [args, message] of [
  [['solve', 'missing.json'], 'no such file'],
  [['solve', 'package.json'], 'not a Meshplan plan'],
  [['solve', 'a.json', '--algorithm', 'magic'], '--algorithm must be'],
  [['solve', 'a.json', '--time-limit', '0'], '--time-limit must be'],
  [['solve', '--fast'], '--fast'],
  [['simulate', 'src/bench/plans/office.json'], 'no allocation'],
  [['frobnicate'], 'no command'],
])
  test(`${args.join(' ')} exits 2`, () =>
    expect(meshplan(args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    }));

test('with no command it serves the editor on loopback', async ({ page }) => {
  const server = spawn(process.execPath, [BIN, '--port', '0']);
  try {
    const address = String((await once(server.stdout, 'data'))[0]).trim();
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    await page.goto(address);
    await expect(page.getByTestId('status')).toHaveText('Ready');
  } finally {
    server.kill();
  }
});

test('speed keeps given channels, plans the rest, and says what to change', () => {
  const points = [
    { id: 'g', x: 0, y: 0, battery: { gateway: true } },
    { id: 'a', x: 13, y: 0, battery: {} },
    { id: 'h', x: 20, y: 0, hosts: 4 },
  ];
  const settings = { ranges: [14], radio: { model: 'multi-wall', band: '5' } };
  const solved = JSON.parse(meshplan(['solve', '-'], plan({ version: 2, settings, points })).stdout);
  const withWifi = (wifi) =>
    JSON.stringify({ ...solved, version: 2, settings: { ...solved.settings, wifi } });
  solved.allocation.aps[0].hostChannel = 149;
  const slow = meshplan(['speed', '-', '--cable'], withWifi({ country: 'JP', minMbps: 5000 }));
  expect(slow).toMatchObject({ status: 0, stderr: expect.stringContaining('not allowed in JP') });
  const { perHostMbps, aps, cables } = JSON.parse(slow.stdout);
  expect(aps[0]).toMatchObject({ point: solved.allocation.aps[0].point, hostChannel: 149 });
  expect(aps.filter(({ linkChannel }) => linkChannel > 0)).toHaveLength(aps.length - 1);
  expect(cables[0].perHostMbps).toBeGreaterThan(perHostMbps);

  for (const [input, cure] of [
    [withWifi({ standard: 'n', widthMhz: 80 }), '20 or 40 MHz'],
    [withWifi({ country: 'QQ' }), 'ISO 3166'],
    [plan({ settings: { wifi: { standard: 'z' } } }), 'standard'],
    [plan({}), 'multi-wall'],
    [JSON.stringify({ ...solved, allocation: undefined }), 'meshplan solve'],
    [JSON.stringify({ ...solved, allocation: { aps: [], cost: 0 } }), 'not valid'],
  ])
    expect(meshplan(['speed', '-'], input)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cure),
    });
  expect(meshplan(['solve', '-'], withWifi({ backhaul: 'shared', minMbps: 5000 }))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/fastest layout found[\s\S]*new cable[\s\S]*meshplan options/),
  });
});
