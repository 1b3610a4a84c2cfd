import { readdirSync, readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { build, type Plugin, type Rolldown, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type TestUserConfig } from 'vitest/config';
import { CONTENT_SECURITY_POLICY } from './src/cli/security-policy.ts';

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

/** Not in development, where Vite injects scripts and styles. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
  ],
};

const offline = (): Plugin[] =>
  VitePWA({
    injectRegister: false,
    manifest: {
      name: 'Meshplan',
      short_name: 'Meshplan',
      description: 'Works out where Wi-Fi mesh access points should go on a floor plan.',
      theme_color: '#5b54d6',
      background_color: '#fbfbfa',
      icons: [192, 512].map((size) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
      })),
    },
    // A new release waits for the old tabs to close, so that none of them loses a chunk that it has yet to load.
    workbox: {
      globPatterns: ['**/*'],
      globIgnores: ['**/LICENSE*'],
      maximumFileSizeToCacheInBytes: 8e6,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  });

/** jsPDF loads these for HTML and SVG input, which we never give it. */
const UNUSED_BY_JSPDF = ['html2canvas', 'canvg', 'dompurify'];

/** Another program's bundler would look for whatever the library leaves out, so what is never used is made empty. */
const withoutUnused = (names: string[]): Plugin => ({
  name: 'without-unused',
  enforce: 'pre',
  resolveId: (id) => (names.includes(id) ? '\0unused' : undefined),
  load: (id) =>
    id === '\0unused' ? 'export default {}; export const createRequire = undefined;' : undefined,
});

/** The text reader asks for these only when it finds itself in Node. */
const NODE_ONLY = ['fs', 'crypto'];

const editor: UserConfig = {
  // Relative, so that the build works under any sub-path.
  base: './',
  plugins: [react(), pdfjsFiles, securityPolicy, offline()],
  // HiGHS imports this only when it finds itself in Node.
  worker: {
    format: 'es',
    plugins: () => [withoutUnused(NODE_ONLY)],
    rolldownOptions: { external: ['node:module'] },
  },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1000,
    modulePreload: { polyfill: false },
    rolldownOptions: { external: UNUSED_BY_JSPDF },
  },
};

/** The command line, and the library for Node, which share their code. */
const forNode: UserConfig = {
  publicDir: false,
  plugins: [withoutUnused(UNUSED_BY_JSPDF)],
  ssr: { noExternal: true, external: ['highs'] },
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: {
        meshplan: 'src/cli/main.ts',
        bench: 'src/bench/main.ts',
        library: 'src/library/index.ts',
        thread: 'src/library/thread.ts',
      },
      // All in one folder, so that any of them finds the thread's script and the editor.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

const browserLibrary: UserConfig = {
  publicDir: false,
  plugins: [withoutUnused([...UNUSED_BY_JSPDF, 'node:module', ...NODE_ONLY])],
  build: {
    outDir: 'dist/browser',
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'library' },
  },
};

/** These folders keep nothing but caches in their modules, so their tests can share what is already loaded and compiled. */
const PURE_TESTS =
  'src/{base,geometry,plan,trace,radio,speed,allocate,simulate,calibrate,furnish,judge,assess,options,words,formats,scene,paint,export,library}/**/*.test.ts';

/** Vitest reaches every import through a getter, which can double the time of a kernel. So their tests are bundled first. */
const bundledKernelTests: Plugin = {
  name: 'bundled-kernel-tests',
  enforce: 'pre',
  async load(id) {
    if (!/\/src\/(allocate|radio|simulate|judge|library)\/.*\.test\.ts$/.test(id)) return undefined;
    const { output } = (await build({
      configFile: false,
      logLevel: 'error',
      build: {
        ssr: id,
        write: false,
        sourcemap: true,
        rolldownOptions: { output: { codeSplitting: false } },
      },
    })) as Rolldown.RolldownOutput;
    return { code: output[0].code, map: output[0].map };
  },
};

const unitTests: TestUserConfig = {
  testTimeout: 120_000,
  // Vitest would leave a core idle, which on two is half of them.
  maxWorkers: '100%',
  projects: [
    {
      extends: true,
      plugins: [bundledKernelTests],
      test: { name: 'pure', include: [PURE_TESTS], isolate: false },
    },
    { extends: true, test: { name: 'isolated', include: ['src/**/*.test.ts'], exclude: [PURE_TESTS] } },
  ],
};

export default defineConfig(({ isSsrBuild, mode }) => ({
  ...(isSsrBuild ? forNode : mode === 'library' ? browserLibrary : editor),
  test: unitTests,
}));
