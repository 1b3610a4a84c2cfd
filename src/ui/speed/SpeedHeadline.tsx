import type { ReactElement } from 'react';
import type { SpeedFacts } from '../../assess/assessment';
import { REAL_WORLD_SHARE } from '../../plan/mbps';
import { percent } from '../../plan/words';
import type { PlainAnswer } from '../../words/answer';
import { formatMbps, promisedText } from '../../words/speed-words';
import { useHeld } from '../use-held';

/** What a buyer asks first: how fast, and how much. */
export function SpeedHeadline({
  speed,
  answer,
  isOwned,
}: {
  speed: SpeedFacts;
  answer: PlainAnswer;
  isOwned?: boolean;
}): ReactElement {
  const { price, headline } = answer;
  const onePerson = useHeld(answer.onePerson);
  const alone = onePerson && (
    <p className="headline-alone">
      <strong>{onePerson.typical}</strong> for one person
    </p>
  );
  return (
    <div className="speed-headline">
      {onePerson?.comesFirst && alone}
      <div className="headline" data-testid="speed">
        <p>
          {' '}
          <strong>{promisedText(speed.eachMbps)}</strong> each, with everyone busy
        </p>
        {price && !isOwned && (
          <p title={price.packs ?? `${headline} at ${price.each} each`}>
            <strong>{price.total}</strong> {price.isTypical ? 'typical kit price' : 'kit price'}
          </p>
        )}
      </div>
      {!onePerson?.comesFirst && alone}
      <details>
        <summary>{formatMbps(speed.perHostMbps)} in ideal conditions</summary>
        <p className="hint">
          That is the model's own figure. It leaves out neighbours' networks, real chips and TCP, so the
          speeds shown are {percent(REAL_WORLD_SHARE)} of it. Nor does it count your internet line.
        </p>
      </details>
    </div>
  );
}
