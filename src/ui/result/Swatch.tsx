import { memo, type ReactElement } from 'react';
import { useView } from '../../editor/view/view';
import { type LegendEntry, SWATCH_HEIGHT, SWATCH_WIDTH } from '../../paint/legend';
import type { Pen } from '../../paint/surface';
import { SheetCanvas } from '../kit/SheetCanvas';
import { usePalette } from '../theme';

function PaintedSwatch({ entry }: { entry: LegendEntry }): ReactElement {
  const palette = usePalette();
  const paint = (pen: Pen): void =>
    entry.paint({ pen, camera: useView.getState().camera, palette }, SWATCH_WIDTH / 2, SWATCH_HEIGHT / 2);
  return <SheetCanvas className="swatch" sheet={{ width: SWATCH_WIDTH, height: SWATCH_HEIGHT, paint }} />;
}

/** Entries are made afresh for each scene, but a label always has the same symbol. */
export const Swatch = memo(PaintedSwatch, (a, b) => a.entry.label === b.entry.label);
