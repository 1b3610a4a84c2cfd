import { readdirSync, readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';

/** pdf.js asks for its fonts, character maps and image decoders by name, so they cannot go through the bundler. */
const pdfjsFiles: Plugin = {
  name: 'pdfjs-files',
  generateBundle() {
    for (const folder of ['cmaps', 'standard_fonts', 'wasm'])
      for (const name of readdirSync(`node_modules/pdfjs-dist/${folder}`)) {
        const source = readFileSync(`node_modules/pdfjs-dist/${folder}/${name}`);
        this.emitFile({ type: 'asset', fileName: `pdfjs/${folder}/${name}`, source });
      }
  },
};

const editor: UserConfig = {
  // Relative, so that the build works under any sub-path.
  base: './',
  plugins: [react(), pdfjsFiles],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1000 },
};

const commandLine: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true, external: ['highs'] },
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { input: { meshplan: 'src/cli/main.ts', bench: 'src/bench/main.ts' } },
  },
};

export default defineConfig(({ isSsrBuild }) => ({
  ...(isSsrBuild ? commandLine : editor),
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
}));
