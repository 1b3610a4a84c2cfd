// Writes the library's types to dist/types: only the files that its door leads to, with paths that Node can follow.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const OUT = 'dist/types';
const IMPORT = /(from |import\()(['"])([^'"]+)\2/g;

const require = createRequire(import.meta.url);
const tsc = join(
  dirname(require.resolve('typescript/package.json')),
  require('typescript/package.json').bin.tsc,
);
const all = mkdtempSync(join(tmpdir(), 'meshplan-types-'));
try {
  const flags = [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--rootDir',
    'src',
    '--outDir',
    all,
  ];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
  rmSync(OUT, { recursive: true, force: true });
  const modules = new Set([join('library', 'index')]);
  for (const module of modules) {
    const text = readFileSync(join(all, `${module}.d.ts`), 'utf8').replace(
      IMPORT,
      (_, start, quote, path) => {
        if (!path.startsWith('.'))
          throw new Error(`The types of ${module} need ${path}, which users do not install.`);
        modules.add(join(dirname(module), path));
        return `${start}${quote}${path}.js${quote}`;
      },
    );
    mkdirSync(join(OUT, dirname(module)), { recursive: true });
    writeFileSync(join(OUT, `${module}.d.ts`), text);
  }
} finally {
  rmSync(all, { recursive: true, force: true });
}
