import type { Kit, RadioUse } from '../plan/wifi';
import { bandFor, widthIn } from '../plan/wifi';

/** By MCS: data bits on each subcarrier of each stream, from IEEE 802.11. */
const BITS = [0.5, 1, 1.5, 2, 3, 4, 4.5, 5, 6, 20 / 3, 7.5, 25 / 3, 9, 10];
/**
 * By MCS: the signal-to-noise ratio in dB that gives a bit error rate of 10⁻⁶. Up to MCS 9 it is ns-3's error model.
 * That asks 10.6 dB more of MCS 10, so from there it rises as 802.11's least sensitivities do: by 3, 2, 3 and 3 dB.
 */
const LEAST_SNR_DB = [1.5, 4.5, 7, 10.4, 13.5, 17.9, 19.1, 20.8, 24.5, 25.9, 28.9, 30.9, 33.9, 36.9];

const OLDER_SUBCARRIERS: Record<number, number> = { 20: 52, 40: 108, 80: 234, 160: 468 };
const NEWER_SUBCARRIERS: Record<number, number> = { 20: 234, 40: 468, 80: 980, 160: 1960, 320: 3920 };

const STANDARDS = {
  n: { topMcs: 7, subcarriers: OLDER_SUBCARRIERS, symbolUs: 4, preambleUs: 32, trainingUs: 4 },
  ac: { topMcs: 9, subcarriers: OLDER_SUBCARRIERS, symbolUs: 4, preambleUs: 36, trainingUs: 4 },
  ax: { topMcs: 11, subcarriers: NEWER_SUBCARRIERS, symbolUs: 13.6, preambleUs: 36, trainingUs: 8 },
  be: { topMcs: 13, subcarriers: NEWER_SUBCARRIERS, symbolUs: 13.6, preambleUs: 44, trainingUs: 8 },
};

const NOISE_FIGURE_DB = 7;
/** A radio does not notice a frame weaker than this, whether to receive it or to wait for it. */
export const DETECTION_DBM = -82;

const PAYLOAD_BITS = 8 * 1472;
/** With IP, UDP, LLC and MAC headers, checksum, delimiter and padding. */
const FRAME_BITS = 8 * 1544;
/**
 * A burst (A-MPDU) is up to 5.484 ms long. Up to 80 MHz it holds 64 kB, as in the ns-3 runs that check the model. It
 * grows with wider channels, or the gaps between bursts would take most of what those gain; 802.11 allows 1 MB and more.
 */
const mostFramesAt = (widthMhz: number): number => 42 * Math.max(1, widthMhz / 80);
const LONGEST_BURST_US = 5484;
/** AIFS, the mean backoff, SIFS and the block acknowledgement. */
const BURST_GAP_US = 43 + 67.5 + 16 + 32;

const STEPS_PER_DB = 10;
const HIGHEST_SNR_DB = 40;

/** Wi-Fi 5 leaves out the rates that do not come to whole bits in a symbol. */
const isLeftOut = ({ standard, widthMhz }: Kit, mcs: number, streams: number): boolean =>
  standard === 'ac' &&
  ((mcs === 9 && (widthMhz === 20 ? streams % 3 !== 0 : widthMhz === 160 && streams === 3)) ||
    (mcs === 6 && widthMhz === 80 && streams % 4 === 3));

function goodputOf(kit: Kit, mcs: number, streams: number): number {
  const { subcarriers, symbolUs, preambleUs, trainingUs } = STANDARDS[kit.standard];
  const frameUs = (FRAME_BITS * symbolUs) / (subcarriers[kit.widthMhz] * BITS[mcs] * streams);
  const headUs = preambleUs + trainingUs * (streams === 1 ? 1 : streams + (streams % 2));
  const frames = Math.max(
    1,
    Math.min(mostFramesAt(kit.widthMhz), Math.floor((LONGEST_BURST_US - headUs) / frameUs)),
  );
  return (frames * PAYLOAD_BITS) / (frames * frameUs + headUs + BURST_GAP_US);
}

/** What one link carries when it has the air to itself, in Mbit/s of UDP payload. */
export class Rates {
  readonly noiseDbm: number;
  private readonly bySnr = new Float64Array(HIGHEST_SNR_DB * STEPS_PER_DB + 1);

  constructor(whole: Kit, use: RadioUse = 'host') {
    const kit = { ...whole, widthMhz: widthIn(whole, bandFor(whole, use)) };
    this.noiseDbm = -174 + 10 * Math.log10(kit.widthMhz * 1e6) + NOISE_FIGURE_DB;
    for (let streams = 1; streams <= (use === 'host' ? kit.deviceStreams : kit.streams); streams++)
      for (let mcs = 0; mcs <= STANDARDS[kit.standard].topMcs; mcs++) {
        if (isLeftOut(kit, mcs, streams)) continue;
        // Antennas that carry no stream of their own add their signal to the others.
        const snrDb = LEAST_SNR_DB[mcs] - 10 * Math.log10(kit.streams / streams);
        const goodput = goodputOf(kit, mcs, streams);
        for (let step = Math.max(0, Math.round(snrDb * STEPS_PER_DB)); step < this.bySnr.length; step++)
          this.bySnr[step] = Math.max(this.bySnr[step], goodput);
      }
  }

  atSnr(snrDb: number): number {
    return snrDb >= 0 ? this.bySnr[Math.floor(Math.min(HIGHEST_SNR_DB, snrDb) * STEPS_PER_DB)] : 0;
  }

  /** A link that the plan counts on works at the lowest rate, however faint it is. */
  atSignal(dbm: number): number {
    return (
      this.atSnr(Math.max(0, dbm - this.noiseDbm)) || this.bySnr[Math.round(LEAST_SNR_DB[0] * STEPS_PER_DB)]
    );
  }
}

export type KitRates = Record<RadioUse, Rates>;

export const ratesOf = (kit: Kit): KitRates => ({ host: new Rates(kit), link: new Rates(kit, 'link') });
