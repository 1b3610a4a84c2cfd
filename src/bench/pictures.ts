import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importPlan } from '../library/import-plan';
import { InputError } from '../plan/input-error';
import { printRow, seconds } from './table';

/** Times the finding of walls, decoding included, in each picture that has its scale in a JSON file beside it. */
export async function benchPictures(folder: string): Promise<void> {
  printRow(['Picture', 'Pieces', 'Time'], true);
  for (const name of readdirSync(folder).filter((each) => /\.(png|jpg)$/.test(each))) {
    const facts = join(folder, name.replace(/\.\w+$/, '.json'));
    if (!existsSync(facts)) throw new InputError(`${facts} is missing. It gives the picture's metresPerPx.`);
    const { metresPerPx } = JSON.parse(readFileSync(facts, 'utf8'));
    const from = performance.now();
    const imported = await importPlan(readFileSync(join(folder, name)), { name, metresPerPx });
    printRow([name, String(imported.plan.walls.length), seconds(performance.now() - from)]);
  }
}
