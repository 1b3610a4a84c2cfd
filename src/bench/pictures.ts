import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importPicture } from '../formats/pictures/import-picture';
import { InputError } from '../plan/input-error';
import { printRow, seconds } from './table';

/** Times the finding of walls, decoding included, in each picture that has its scale in a JSON file beside it. */
export function benchPictures(folder: string): void {
  printRow(['Picture', 'Pieces', 'Time'], true);
  for (const name of readdirSync(folder).filter((each) => /\.(png|jpg)$/.test(each))) {
    const facts = join(folder, name.replace(/\.\w+$/, '.json'));
    if (!existsSync(facts)) throw new InputError(`${facts} is missing. It gives the picture's metresPerPx.`);
    const { metresPerPx } = JSON.parse(readFileSync(facts, 'utf8'));
    const from = performance.now();
    const imported = importPicture(name, readFileSync(join(folder, name)), metresPerPx);
    printRow([name, String(imported?.walls.length ?? 0), seconds(performance.now() - from)]);
  }
}
