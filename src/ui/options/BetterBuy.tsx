import type { ReactNode } from 'react';
import { offerFor, useOffers } from '../../editor/options/offer';
import { takeOption } from '../../editor/options/previews';
import type { EditorScene } from '../../editor/view/scene';
import { betterBuyOf } from '../../options/choice';
import { optionPriceText, optionSpeedText } from '../../words/option-words';
import { rememberOwnPrice } from '../dialogs/PriceField';

/** Beside the report's button, so that nobody prints the first answer unaware of a better one. */
export default function BetterBuy({
  scene,
  isBrief,
  isExplained,
}: {
  scene: EditorScene;
  isBrief?: boolean;
  isExplained?: boolean;
}): ReactNode {
  const { result, assessment, building, stale } = scene;
  const offer = useOffers(() => offerFor(result));
  const option =
    offer?.state === 'done' && assessment && !stale && betterBuyOf(offer.base, offer.front, assessment);
  if (!offer || !option) return null;
  const text = `${optionPriceText(offer.base, option)}, ${optionSpeedText(offer.base, option)} each`;
  if (isBrief) return <span className="better-buy">We recommend another: {text}</span>;
  const take = (): void => {
    if (option.kit) rememberOwnPrice(building);
    takeOption(offer, option);
  };
  if (isExplained)
    return (
      <p className="callout">
        This report is of the layout on show, which is none of the options. We recommend another: {text}.{' '}
        <button type="button" className="link" onClick={take}>
          Take that one
        </button>
      </p>
    );
  return (
    <button type="button" className="button better-buy" onClick={take}>
      Take the recommended option, {optionPriceText(offer.base, option)}
    </button>
  );
}
