import react from '@vitejs/plugin-react';
import type { UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';

const editor: UserConfig = {
  // Relative, so that the build works under any sub-path.
  base: './',
  plugins: [react()],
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
