import { InputError } from '../plan/input-error';
import { Zip } from './bytes/zip';
import { importCsv } from './csv/import-csv';
import { readTable } from './csv/table';
import { type Drawing, readDrawing } from './dxf/drawing';
import { importDrawing } from './dxf/import-floors';
import type { Imported, ImportOptions } from './imported';
import { stemOf } from './imported';
import { otherFormat, refuseOtherJson } from './other-formats';
import { parseJson } from './plan-files/plan-json';
import { isEkahau, readEkahau } from './projects/ekahau';
import { importProject } from './projects/import-project';
import { readOpenIntent } from './projects/openintent-read';
import type { Project } from './projects/project';
import { isOpenIntent, kindOfFile } from './sniff';

/** A file that has been read, and can be imported again and again with other options. */
export interface Source {
  convert: (options: ImportOptions) => Imported;
  drawing?: Drawing;
  project?: Project;
}

const fromProject = (project: Project): Source => ({
  project,
  convert: (options) => importProject(project, options),
});

function projectIn(zip: Zip): Project {
  if (isEkahau(zip)) return readEkahau(zip);
  if (zip.has('workbook.xml'))
    throw new InputError('This is an Excel workbook. Save the sheet as CSV, and import that.');
  if (zip.has('Home.xml') || zip.has('Home')) throw otherFormat('sweetHome');
  for (const name of zip.paths.filter((each) => /\.json$/i.test(each)).slice(0, 20)) {
    const json = parseJson(zip.file(name) ?? new Uint8Array(), name);
    if (isOpenIntent(json)) return readOpenIntent(json, zip);
  }
  throw new InputError(
    'This zip is neither an Ekahau project (it has no floorPlans.json) nor an OpenIntent one.',
  );
}

export function openSource(fileName: string, bytes: Uint8Array, encoding?: string): Source {
  const name = stemOf(fileName);
  switch (kindOfFile(fileName, bytes)) {
    case 'dxf': {
      const drawing = readDrawing(bytes, encoding);
      return { drawing, convert: (options) => importDrawing(drawing, name, options) };
    }
    case 'csv': {
      const table = readTable(bytes, encoding);
      return { convert: (options) => importCsv(table, name, options) };
    }
    case 'zip':
      return fromProject({ ...projectIn(new Zip(bytes)), name });
    case 'json': {
      const json = parseJson(bytes);
      if (isOpenIntent(json)) return fromProject({ ...readOpenIntent(json), name });
      refuseOtherJson(json);
      throw new InputError(
        'This JSON is not OpenIntent: it has no floorplans. A Meshplan plan needs no import.',
      );
    }
    default:
      throw new InputError('A picture has to be given its scale, so it can only be imported in the editor.');
  }
}
