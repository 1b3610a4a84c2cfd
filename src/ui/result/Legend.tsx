import { memo, type ReactElement } from 'react';
import { type Overlay, switchOverlay } from '../../editor/view/preferences';
import type { Scene } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import {
  type LegendEntry,
  overlayEntries,
  SWATCH_HEIGHT,
  SWATCH_WIDTH,
  symbolEntries,
} from '../../paint/legend';
import type { Pen } from '../../paint/surface';
import { CheckField } from '../kit/fields';
import { SheetCanvas } from '../kit/SheetCanvas';
import { usePalette } from '../theme';

const SWITCH_LABELS: Record<Overlay, string> = {
  aps: 'APs',
  cells: 'Cells',
  contours: 'Coverage',
  tree: 'Hops',
  hosts: 'Hosts',
  spokes: 'Host lines',
  heat: 'Signal map',
  channels: 'Channels',
  planned: 'Channels',
  speed: 'Speed',
};

function PaintedSwatch({ entry }: { entry: LegendEntry }): ReactElement {
  const palette = usePalette();
  const paint = (pen: Pen): void =>
    entry.paint({ pen, camera: useView.getState().camera, palette }, SWATCH_WIDTH / 2, SWATCH_HEIGHT / 2);
  return <SheetCanvas className="swatch" sheet={{ width: SWATCH_WIDTH, height: SWATCH_HEIGHT, paint }} />;
}

/** Entries are made afresh for each scene, but a label always has the same symbol. */
export const Swatch = memo(PaintedSwatch, (a, b) => a.entry.label === b.entry.label);

export function Legend({ scene }: { scene: Scene }): ReactElement {
  const { overlays } = scene;
  return (
    <section className="island panel legend" aria-label="Overlays and legend">
      <details open>
        <summary>Overlays and legend</summary>
        <div className="switches">
          {overlayEntries(scene).map(([name, entry]) => (
            <CheckField
              key={name}
              label={
                <>
                  <Swatch entry={entry} />
                  <span title={entry.label}>{SWITCH_LABELS[name]}</span>
                </>
              }
              value={overlays[name]}
              onChange={(on) => switchOverlay(scene.plan, name, on)}
            />
          ))}
        </div>
        <ul className="symbols">
          {symbolEntries(scene).map((entry) => (
            <li key={entry.label}>
              <Swatch entry={entry} />
              {entry.label}
            </li>
          ))}
        </ul>
      </details>
    </section>
  );
}
