import { gunzipSync } from 'fflate';
import type { Raster } from '../raster';

/** Reads one line of dark print on white. `confidence` runs from 0 to 100. */
export type Recogniser = (line: Raster) => { text: string; confidence: number };

interface Tesseract {
  Init(folder: null, language: string, mode: number): number;
  SetVariable(name: string, value: string): boolean;
  SetImageFile(): number;
  GetUTF8Text(): string;
  MeanTextConf(): number;
}

/** What `tesseract.js-core` exports. */
export type EngineFactory = (settings: object) => Promise<{
  FS: { writeFile(path: string, bytes: Uint8Array): void };
  TessBaseAPI: new () => Tesseract;
}>;

export interface EngineFiles {
  factory: EngineFactory;
  wasm: Uint8Array;
  model: Uint8Array;
}

const NEURAL_ONLY = 1;
const SINGLE_LINE = '7';
const GZIP_MAGIC = 0x1f;

function asPgm({ width, height, data }: Raster): Uint8Array {
  const header = new TextEncoder().encode(`P5\n${width} ${height}\n255\n`);
  const file = new Uint8Array(header.length + data.length);
  file.set(header);
  file.set(data, header.length);
  return file;
}

/** The engine of tesseract.js without its own worker, so that reading is a job like any other, and asks no other host. */
export async function startRecogniser({ factory, wasm, model }: EngineFiles): Promise<Recogniser> {
  const quiet = (): void => {};
  const core = await factory({ wasmBinary: wasm, print: quiet, printErr: quiet, TesseractProgress: quiet });
  // Some servers unpack it on the way.
  core.FS.writeFile('eng.traineddata', model[0] === GZIP_MAGIC ? gunzipSync(model) : model);
  const tesseract = new core.TessBaseAPI();
  if (tesseract.Init(null, 'eng', NEURAL_ONLY) !== 0) throw new Error('The text reader did not start.');
  tesseract.SetVariable('tessedit_pageseg_mode', SINGLE_LINE);
  tesseract.SetVariable('tessedit_do_invert', '0');
  tesseract.SetVariable('user_defined_dpi', '300');
  return (line) => {
    core.FS.writeFile('/input', asPgm(line));
    tesseract.SetImageFile();
    return { text: tesseract.GetUTF8Text().trim(), confidence: tesseract.MeanTextConf() };
  };
}
