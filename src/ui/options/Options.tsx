import { useView } from '../../editor/view/view';
import { nearlyOf } from '../../options/choice';
import { shownText } from '../../words/option-words';
import { useDerivation } from '../use-derivation';
import './options.css';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import type { Offer } from '../../editor/options/offer';
import {
  abandonSeeking,
  hasOptions,
  offerFor,
  seekOptions,
  stopSeeking,
  useOffers,
} from '../../editor/options/offer';
import { previewOf, previewOption, takeOption } from '../../editor/options/previews';
import { usePreferences } from '../../editor/view/preferences';
import type { EditorScene } from '../../editor/view/scene';
import type { Preview } from '../../editor/view/view';
import { showDialog } from '../../editor/view/view';
import type { Result } from '../../editor/workers/result';
import { useResult } from '../../editor/workers/result';
import type { Featured } from '../../options/choice';
import { featuredOf, isLayoutOf, recommendedOf, worthBuying } from '../../options/choice';
import type { Option } from '../../options/option';
import { isLarge } from '../../plan/plan';
import {
  cardOf,
  dotText,
  FEW_ESTIMATES,
  nearlyText,
  optionPriceText,
  optionSpeedText,
  reasonText,
} from '../../words/option-words';
import { rememberOwnPrice } from '../dialogs/PriceField';
import { CablesField } from './CablesField';
import type { Choosing } from './choosing';
import { choosingBy } from './choosing';
import { FrontChart } from './FrontChart';

/** A layout that has stood this long is worth the work of every core. */
const SETTLED_MS = 500;
/** Characters. */
const LONG_PRICE = 7;

/** Asked for once the search has ended, so that nothing is worked out for an option that is then beaten. */
const usePreview = (offer: Offer, option: Option): Preview | undefined =>
  useDerivation(previewOf(offer, option), offer.state !== 'seeking');

function Card(props: {
  offer: Offer;
  featured: Featured;
  isTaken: boolean;
  choosing: Choosing;
}): ReactElement {
  const { offer, featured, isTaken, choosing } = props;
  const card = cardOf(offer.base, featured, usePreview(offer, featured.option)?.floor);
  const isBest = featured.roles[0] === 'recommended';
  const isEarly = isBest && offer.state === 'seeking';
  return (
    <button
      type="button"
      className={isBest && !isEarly ? 'option-card recommended' : 'option-card'}
      aria-pressed={isTaken}
      {...choosing}
    >
      <span className="option-title">{isEarly ? 'Best so far' : card.title}</span>
      <strong className={card.price.length > LONG_PRICE ? 'long' : undefined}>{card.price}</strong>
      <b>{card.speed}</b>
      <span className="option-note">each, all busy</span>
      <span>{card.covered ? `${card.covered} covered` : '\u00a0'}</span>
      <span className="option-asks">{card.aps}</span>
      <span className="option-kit">{card.kit.replace(/ mesh\b/, '')}</span>
      <span>{card.cables}</span>
    </button>
  );
}

function Nearly({
  offer,
  option,
  isTaken,
  choosing,
}: {
  offer: Offer;
  option: Option;
  isTaken: boolean;
  choosing: Choosing;
}): ReactNode {
  const preview = usePreview(offer, option);
  return (
    preview && (
      <p className="hint" data-testid="nearly">
        {nearlyText(offer.base, option, { ...preview.draft, ...preview.floor })}{' '}
        {!isTaken && (
          <button type="button" className="link" {...choosing}>
            Take that
          </button>
        )}
      </p>
    )
  );
}

function Choice({ offer, scene }: { offer: Offer; scene: EditorScene }): ReactElement {
  const { base } = offer;
  const { assessment, building } = scene;
  const [pointed, setPointed] = useState<Option>();
  const front = worthBuying(base, offer.front);
  const featured = featuredOf(base, front);
  const { option: recommended, reason } = recommendedOf(base, front);
  const isTaken = (option: Option): boolean => assessment !== null && isLayoutOf(option, assessment);
  const nearly = offer.nearly.find(isTaken) ?? nearlyOf(offer.nearly, recommended);
  const choosing = (option: Option): Choosing =>
    choosingBy(
      (isOn) => {
        setPointed(isOn ? option : undefined);
        previewOption(offer, isOn && !isTaken(option) ? option : null);
      },
      () => {
        if (option.kit) rememberOwnPrice(building);
        if (!isTaken(option) || !assessment?.isValid) takeOption(offer, option);
      },
    );
  // What is pointed at may go without the pointer leaving it.
  useEffect(() => () => previewOption(offer, null), [offer]);
  const [price, perHostMbps] = [assessment?.shopping.total?.amount, assessment?.speed?.perHostMbps];
  const isOther = price !== undefined && perHostMbps !== undefined && !front.some(isTaken);
  const isDot = pointed && front.includes(pointed) && !featured.some(({ option }) => option === pointed);
  return (
    <>
      <div className="option-cards">
        {featured.map((each) => (
          <Card
            key={each.roles[0]}
            offer={offer}
            featured={each}
            isTaken={isTaken(each.option)}
            choosing={choosing(each.option)}
          />
        ))}
      </div>
      {front.length > 1 && (front.length > featured.length || isOther) && (
        <FrontChart
          plan={base}
          front={front}
          recommended={recommended}
          other={isOther ? { price, perHostMbps } : undefined}
          isTaken={isTaken}
          choosing={choosing}
        />
      )}
      {offer.state === 'done' && isOther && !offer.nearly.some(isTaken) && (
        <p className="callout option-shown">{shownText(base, { price, perHostMbps })}</p>
      )}
      {offer.state === 'done' && (
        <p className="hint option-reason">
          {isDot
            ? `${optionPriceText(base, pointed)} for ${dotText(base, front, pointed)}: ${optionSpeedText(base, pointed)} each.`
            : reasonText(base, reason)}
        </p>
      )}
      {nearly && (
        <Nearly offer={offer} option={nearly} isTaken={isTaken(nearly)} choosing={choosing(nearly)} />
      )}
      {offer.isRough && <p className="hint">{FEW_ESTIMATES}</p>}
    </>
  );
}

/** The choice between cheaper and faster networks. It fills in behind the first answer. */
export default function Options({ scene, result }: { scene: EditorScene; result: Result }): ReactNode {
  const offer = useOffers(() => offerFor(result));
  const isPreviewing = useView(({ preview }) => preview !== null);
  const isSettled = useResult(({ task }) => task === null) && !scene.stale;
  const isAutomatic = usePreferences(({ seeksOptions }) => seeksOptions) && !isLarge(result.plan);
  // The search takes every core, which a file that is being read needs more.
  const givesWay = useView(({ dialog }) => dialog === 'import' || dialog === 'findWalls') && isAutomatic;
  useEffect(() => (givesWay ? abandonSeeking() : undefined), [givesWay]);
  const isDue = isSettled && isAutomatic && !givesWay && !offer && hasOptions(result);
  useEffect(() => {
    const timer = isDue ? setTimeout(() => seekOptions(result), SETTLED_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isDue, result]);
  if (!hasOptions(result)) return null;
  const isComing = offer ? offer.state === 'seeking' : isAutomatic;
  return (
    <section className="stack options" aria-label="Options" aria-busy={isComing} inert={scene.stale}>
      <div className="row spread">
        <h3>
          {isComing ? 'Looking for options…' : isPreviewing ? 'Previewing: click to take it' : 'Options'}
        </h3>
        {offer?.state === 'seeking' && <progress value={offer.progress} aria-label="Options found" />}
        {offer?.state === 'seeking' && (
          <button type="button" className="link" onClick={stopSeeking}>
            Cancel
          </button>
        )}
        {!isComing && offer?.state !== 'done' && (
          <button type="button" className="link" disabled={!isSettled} onClick={() => seekOptions(result)}>
            Find cheaper and faster ones
          </button>
        )}
      </div>
      {offer?.front.length ? (
        <Choice offer={offer} scene={scene} />
      ) : (
        isComing && <div className="option-cards awaited" />
      )}
      {offer?.problem && <p className="problem">The search for options stopped: {offer.problem}</p>}
      <div className="row option-terms">
        <CablesField plan={scene.building} />
        <button type="button" className="link" onClick={() => showDialog('cabling')}>
          Prices…
        </button>
      </div>
    </section>
  );
}
