import type { ReactElement } from 'react';
import { BAND_COLOURS, BAND_OPACITY } from '../../paint/maps/speed-map';
import type { Demand } from '../../speed/rooms';
import { SPEED_BANDS } from '../../worker/speed-bands';
import { usePalette } from '../theme';

/** The map's key, beside its switch: this tab can push the legend out of sight. */
export function SpeedScale({ demand }: { demand: Demand }): ReactElement {
  const { room } = usePalette();
  return (
    <ul className="speed-scale" aria-label="The least Mbit/s of each colour">
      {SPEED_BANDS[demand].map((least, band) => (
        <li key={least}>
          <span
            style={{
              background: `color-mix(in srgb, ${BAND_COLOURS[band]} ${100 * BAND_OPACITY}%, ${room})`,
            }}
          />
          {least}
        </li>
      ))}
    </ul>
  );
}
