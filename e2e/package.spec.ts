import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { dxf, roomGrid, unitsHeader } from '../src/bench/dxf-writer';
import { pagesOf } from './pdf';

test.describe.configure({ mode: 'serial', timeout: 600_000 });

const examples = [...readFileSync('docs/library.md', 'utf8').matchAll(/```js\n(.*?)```/gs)].map(
  ([, code]) => code,
);
const tool = (path) => resolve('node_modules', path);

let project: string;
const inProject = (command, ...args) =>
  execFileSync(command, args, { cwd: project, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: '0' } });
const write = (name, content) => writeFileSync(join(project, name), content);

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a hook's needs from this pattern
test.beforeAll(({}, { project: { name } }) => {
  test.setTimeout(600_000);
  project = mkdtempSync(join(tmpdir(), 'meshplan-user-'));
  write('package.json', '{ "type": "module" }');
  write('floor.dxf', dxf(roomGrid(4, 2), { header: unitsHeader(4) }));
  // Packing would build again, under the other tests' feet; so the tarball is of a copy that has no scripts.
  const packed = () => {
    const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
    const copy = mkdtempSync(join(project, 'copy-'));
    for (const folder of manifest.files) execFileSync('cp', ['-R', folder, copy]);
    writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
    return `./${inProject('npm', 'pack', '--silent', copy).trim()}`;
  };
  const source = name === 'git-install' ? `git+${pathToFileURL('.')}` : packed();
  inProject('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', '--silent', source);
});

test.afterAll(() => rmSync(project, { recursive: true, force: true }));

test("the manual's examples run in Node, and fit the types", async () => {
  const names = examples.map((code, i) => {
    write(`example-${i}.js`, code);
    return `example-${i}.js`;
  });
  expect(names.map((name) => inProject(process.execPath, name))).toEqual([
    '',
    expect.stringMatching(/^2 APs for 280 EUR\nunreached: No AP reaches \d+ places\./),
    'Not served: shed\n',
  ]);
  expect((await pagesOf(readFileSync(join(project, 'report.pdf'))))[0]).toContain(
    '2 access points, about €280',
  );

  write(
    'wrong.ts',
    "import { readPlan } from 'meshplan';\n// @ts-expect-error\nreadPlan('').points[0].x.trim();\n",
  );
  const flags =
    '--noEmit --strict --allowJs --checkJs --module nodenext --target es2023 --lib es2023 --types node';
  const types = ['--typeRoots', tool('@types')];
  inProject(
    process.execPath,
    tool('typescript/bin/tsc'),
    ...flags.split(' '),
    ...types,
    ...names,
    'wrong.ts',
  );
});

test('the installed command gives what the library does', () => {
  const printed = inProject(join(project, 'node_modules/.bin/meshplan'), 'solve', 'solved.json');
  expect(JSON.parse(printed)).toEqual(JSON.parse(readFileSync(join(project, 'solved.json'), 'utf8')));
});

test('a Vite page gets the same layout and the same report', async ({ page }) => {
  write('index.html', '<script type="module" src="page.js"></script>');
  write(
    'page.js',
    `import { importPlan, readPlan, report, solve } from 'meshplan';
     import drawing from './floor.dxf?raw';
     window.done = (async () => {
       const options = { name: 'floor.dxf', preset: 'office', country: 'DE', people: 30, router: { x: 2, y: 2 } };
       const solved = await solve((await importPlan(drawing, options)).plan);
       const points = [{ id: 'g', x: 0, y: 0, hosts: 1, battery: { gateway: true } }];
       const tiny = readPlan(JSON.stringify({ format: 'meshplan', version: 1, points }));
       const lines = [];
       await solve(tiny, { algorithm: 'exact', onMessage: (line) => lines.push(line) });
       return { allocation: solved.allocation, pdf: [...(await report(solved))], lines };
     })();`,
  );
  inProject(process.execPath, tool('vite/bin/vite.js'), 'build', '--logLevel', 'error');
  const server = createServer(sirv(join(project, 'dist')));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const { allocation, pdf, lines } = await page.evaluate(() => window.done);
    expect(allocation).toEqual(JSON.parse(readFileSync(join(project, 'solved.json'), 'utf8')).allocation);
    expect(await pagesOf(pdf)).toEqual(await pagesOf(readFileSync(join(project, 'report.pdf'))));
    expect(lines[0]).toContain('Proven optimal');
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
