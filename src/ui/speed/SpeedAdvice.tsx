import { Cable, Scale, TrendingUp } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { Advice, Offer } from '../../allocate/explain/offer';
import { lacksOnlySpeed } from '../../allocate/explain/speed-lifts';
import { priceOfAps } from '../../assess/shopping';
import type { EditorScene } from '../../editor/view/scene';
import { type Result, useResult } from '../../editor/workers/result';
import {
  askAdvice,
  cancelAdvice,
  knownAdvice,
  showCable,
  takeOffer,
  useAdvice,
} from '../../editor/workers/speed-advice';
import type { SpeedQuestion } from '../../library/sessions/planner';
import { promisedIn, promisedMinOf } from '../../plan/mbps';
import type { Allocation } from '../../plan/plan';
import { counted, rounded } from '../../plan/words';
import { moneyText } from '../../words/price-words';
import { promisedText } from '../../words/speed-words';
import { describeUpgrade } from '../../words/upgrade-words';
import { useEditor } from '../use-editor';
import './speed-advice.css';

interface OffersProps extends Advice {
  result: Result;
}

const layoutKey = ({ aps }: Allocation): string => aps.map(({ point, range }) => `${point} ${range}`).join();

function apsChange(more: number): string {
  if (more === 0) return 'as many APs as now';
  return more > 0 ? counted(more, 'more AP') : counted(-more, 'AP fewer', 'APs fewer');
}

function OfferCard(props: { result: Result; offer: Offer; beforeMbps: number }): ReactElement {
  const { result, offer, beforeMbps } = props;
  const { change, mbps, allocation, isFastEnough } = offer;
  const title = describeUpgrade(result.plan, change);
  const [after, before] = [mbps, beforeMbps].map((each) =>
    promisedText(promisedIn(result.plan, each, 'busy')),
  );
  const isCable = change.wire !== undefined;
  const changesKit = Object.keys(change.wifi ?? {}).some((key) => key !== 'minMbps');
  return (
    <li className="offer">
      <strong>{title}</strong>
      <p>
        {after} each{after !== before && ` instead of ${before}`}, with{' '}
        {apsChange(allocation.aps.length - result.allocation.aps.length)}.{' '}
        {lacksOnlySpeed(result) && (isFastEnough ? 'That is enough.' : 'Still too slow.')}
      </p>
      {change.wifi?.minMbps !== undefined && (
        <p className="hint">
          The plan will then ask for {promisedMinOf(change.wifi.minMbps)} Mbit/s, to keep that layout.
        </p>
      )}
      {change.wifi?.country === undefined ? (
        <div className="row">
          <button type="button" className="button" onClick={() => takeOffer(offer)}>
            {isCable && !changesKit ? 'Wire it' : 'Use this'}
          </button>
          {isCable && (
            <button type="button" className="link" onClick={() => showCable(offer)}>
              Show the socket
            </button>
          )}
        </div>
      ) : (
        <p className="hint">Choose yours in Settings.</p>
      )}
    </li>
  );
}

function Cards({ result, offers, mbps }: OffersProps): ReactElement {
  return (
    <ul className="offers">
      {offers.map((offer) => (
        <OfferCard
          key={JSON.stringify(offer.change) + offer.installCost}
          result={result}
          offer={offer}
          beforeMbps={mbps}
        />
      ))}
    </ul>
  );
}

function Trade({ result, offers }: OffersProps): ReactElement {
  const fastest = Math.max(...offers.map(({ mbps }) => mbps));
  const costText = ({ allocation: { aps }, installCost }: Offer): string => {
    const count = counted(aps.length, 'AP');
    const price = priceOfAps(result.plan, aps.length).total;
    if (price?.amount) return `${count}, ${moneyText(result.plan, price)}`;
    return installCost === aps.length ? count : `${count}, cost ${rounded(installCost)}`;
  };
  return (
    <>
      <ul className="speed-trade">
        {offers.map((offer) => (
          <li key={offer.mbps}>
            <button
              type="button"
              aria-pressed={layoutKey(offer.allocation) === layoutKey(result.allocation)}
              onClick={() => takeOffer(offer)}
            >
              <span>{costText(offer)}</span>{' '}
              <strong>{promisedText(promisedIn(result.plan, offer.mbps, 'busy'))}</strong>
              <i style={{ width: `${(100 * offer.mbps) / fastest}%` }} />
            </button>
          </li>
        ))}
      </ul>
      <p className="hint">
        {offers.length > 1
          ? 'For each person, with everyone busy. Click a layout to use it; the plan then asks for about that speed.'
          : 'No layout was found that is cheaper, or faster with this kit and these cables.'}
      </p>
    </>
  );
}

const QUESTIONS = {
  lifts: {
    label: 'What would make it fast enough?',
    Icon: TrendingUp,
    Answer: Cards,
    none: 'Neither one more cable nor another kit was found to help. Ask for less, or add sockets near the hosts.',
  },
  cable: {
    label: 'One more cable: where?',
    Icon: Cable,
    Answer: Cards,
    none: 'No single cable was found that adds speed or saves an AP.',
  },
  trade: { label: 'Trade cost for speed', Icon: Scale, Answer: Trade, none: 'No hosts are served.' },
};

function Question(props: { question: SpeedQuestion; result: Result; isReady: boolean }): ReactElement {
  const { question, result, isReady } = props;
  const { label, Icon, Answer, none } = QUESTIONS[question];
  const advice = useEditor(() => knownAdvice(question));
  const progress = useAdvice((state) => (state.asking?.question === question ? state.progress : null));
  const section = useRef<HTMLElement>(null);
  const isAsked = progress !== null;
  // It stands low in the panel, where its answer would land out of sight.
  useEffect(() => {
    if (isAsked || advice) section.current?.scrollIntoView({ block: 'nearest' });
  }, [isAsked, advice]);
  if (!advice && !isAsked)
    return (
      <button type="button" className="button" disabled={!isReady} onClick={() => askAdvice(question)}>
        <Icon size={15} aria-hidden /> {label}
      </button>
    );
  return (
    <section ref={section} className="stack advice" aria-label={label}>
      <h3>{label}</h3>
      {!advice && (
        <div className="row">
          <progress value={progress ?? undefined} aria-label="Trying layouts" />
          <button type="button" className="link" onClick={cancelAdvice}>
            Cancel
          </button>
        </div>
      )}
      {advice &&
        (advice.offers.length > 0 ? <Answer result={result} {...advice} /> : <p className="hint">{none}</p>)}
    </section>
  );
}

/** What would make the network faster or cheaper. It needs a layout that lacks nothing but speed. */
export function SpeedAdvice({ scene }: { scene: EditorScene }): ReactNode {
  const result = useResult((state) => state.result);
  const isReady = useResult(({ task }) => task === null) && !scene.stale;
  const isSlow = result !== null && lacksOnlySpeed(result);
  useEffect(() => {
    const { asking } = useAdvice.getState();
    if (isSlow && isReady && !knownAdvice('lifts') && !asking) void askAdvice('lifts');
  }, [isSlow, isReady]);
  if (!result || result.allocation.aps.length === 0 || (result.faults.length > 0 && !isSlow)) return null;
  return (
    <>
      <Question question={isSlow ? 'lifts' : 'cable'} result={result} isReady={isReady} />
      <Question question="trade" result={result} isReady={isReady} />
    </>
  );
}
