import type { DxfImport } from '../../formats/dxf/import-dxf';
import { guessMaterial } from '../../formats/dxf/layer-names';
import type { Imported, ImportOptions } from '../../formats/imported';
import { openSource, type Source } from '../../formats/source';
import { InputError } from '../../plan/input-error';

export interface LayerPreview {
  name: string;
  entities: number;
  likelyMaterial: string;
  /** x1, y1, x2, y2 in drawing units; of a large drawing, only some. */
  lines: Float64Array;
}

export interface SourcePreview {
  layers?: LayerPreview[];
  floors?: string[];
}

const MOST_PREVIEW_LINES = 12_000;

let source: Source | undefined;

export const importer = {
  open(name: string, bytes: Uint8Array): SourcePreview {
    source = openSource(name, bytes);
    const layers = source.drawing?.layers.filter(({ entities }) => entities > 0);
    const stride = Math.ceil(
      (layers ?? []).reduce((sum, { lines }) => sum + lines.length / 4, 0) / MOST_PREVIEW_LINES,
    );
    return {
      floors: source.project?.floors,
      layers: layers?.map((layer) => ({
        name: layer.name,
        entities: layer.entities,
        likelyMaterial: guessMaterial(layer.name),
        lines: layer.lines.filter((_, i) => (i >> 2) % stride === 0),
      })),
    };
  },

  convert(options: ImportOptions): Imported | DxfImport {
    if (!source) throw new InputError('No file is open.');
    return source.convert({ ...options, canDraw: true, rooms: true });
  },
};

export type Importer = typeof importer;
