import type { ReactNode } from 'react';
import type { Scene } from '../../editor/view/scene';
import { priceOf } from '../../plan/edits/kits';
import { REAL_WORLD_SHARE } from '../../plan/wifi';
import { counted, percent } from '../../plan/words';
import { formatMbps } from '../../words/bottleneck-words';
import { moneyText } from '../../words/price-words';
import { promisedText } from '../../words/speed-words';

/** What a buyer asks first: how fast, and how much. */
export function SpeedHeadline({ scene }: { scene: Scene }): ReactNode {
  const { speed, aps, building } = scene;
  if (!speed?.perHostMbps) return null;
  const price = priceOf(building);
  return (
    <div className="speed-headline">
      <div className="headline" data-testid="speed">
        <p>
          <strong>{promisedText(speed.perHostMbps)}</strong> each, with everyone busy
        </p>
        {price !== undefined && (
          <p title={`${counted(aps.size, 'AP')} at ${moneyText(building, price)} each`}>
            <strong>{moneyText(building, price * aps.size)}</strong> kit price
          </p>
        )}
      </div>
      <details>
        <summary>{formatMbps(speed.perHostMbps)} in ideal conditions</summary>
        <p className="hint">
          That is the model's own figure. It leaves out neighbours' networks, real chips and TCP, so the
          speeds shown are {percent(REAL_WORLD_SHARE)} of it. Your internet line may be slower still.
        </p>
      </details>
    </div>
  );
}
