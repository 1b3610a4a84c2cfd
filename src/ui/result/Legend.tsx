import { type ReactElement, useEffect, useRef } from 'react';
import { type Overlay, prefer } from '../../editor/preferences';
import type { Scene } from '../../editor/scene';
import { useView } from '../../editor/view';
import { CheckField } from '../kit/fields';
import {
  type LegendEntry,
  OVERLAY_ENTRIES,
  SWATCH_HEIGHT,
  SWATCH_WIDTH,
  symbolEntries,
} from '../paint/legend';
import { LIGHT } from '../paint/palette';

const SHARPNESS = 2;

export function Swatch({ entry }: { entry: LegendEntry }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen) return;
    pen.setTransform(SHARPNESS, 0, 0, SHARPNESS, 0, 0);
    pen.clearRect(0, 0, SWATCH_WIDTH, SWATCH_HEIGHT);
    entry.paint(
      { pen, camera: useView.getState().camera, palette: LIGHT },
      SWATCH_WIDTH / 2,
      SWATCH_HEIGHT / 2,
    );
  }, [entry]);
  return (
    <canvas
      ref={canvas}
      className="swatch"
      width={SWATCH_WIDTH * SHARPNESS}
      height={SWATCH_HEIGHT * SHARPNESS}
    />
  );
}

export function Legend({ scene }: { scene: Scene }): ReactElement {
  const { overlays } = scene;
  return (
    <section className="island panel legend" aria-label="Overlays and legend">
      <details open>
        <summary>Overlays and legend</summary>
        {(Object.entries(OVERLAY_ENTRIES) as [Overlay, LegendEntry][]).map(([name, entry]) => (
          <CheckField
            key={name}
            label={
              <>
                <Swatch entry={entry} />
                {entry.label}
              </>
            }
            value={overlays[name]}
            onChange={(on) => prefer({ overlays: { ...overlays, [name]: on } })}
          />
        ))}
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
