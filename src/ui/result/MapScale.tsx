import type { ReactElement, ReactNode } from 'react';
import { usePreferences } from '../../editor/view/preferences';
import type { EditorScene } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import { useResult } from '../../editor/workers/result';
import { OVERLAY_ENTRIES } from '../../paint/legend';
import { requirementText, signalScaleOf, speedSpanText } from '../../paint/maps/scales';
import { HATCHING } from '../../paint/maps/signal-map';
import { BAND_COLOURS, BAND_OPACITY } from '../../paint/maps/speed-map';
import { MAP_OPACITY } from '../../paint/palette';
import { promisedMinOf } from '../../plan/mbps';
import type { Radio } from '../../plan/plan';
import { requiredDbmOf } from '../../plan/signal';
import type { Grade } from '../../plan/signal-grades';
import { mapOf, overlaysInDrag } from '../../scene/overlays';
import { SPEED_BANDS } from '../../scene/speed-bands';
import { dbmText, levelText } from '../../words/signal-words';
import { usePalette } from '../theme';
import { Swatch } from './Swatch';

const mixed = (colour: string, opacity: number, ground: string): string =>
  `color-mix(in srgb, ${colour} ${100 * opacity}%, ${ground})`;

function GradeSample({ grade, children }: { grade: Grade; children?: ReactNode }): ReactElement {
  const palette = usePalette();
  const ground = mixed(palette.grades[grade], MAP_OPACITY, palette.room);
  const hatching = HATCHING[grade];
  const lines =
    hatching &&
    `repeating-linear-gradient(135deg, ${mixed(palette[hatching.colour], 0.3, ground)} 0 1px, ${ground} 1px ${hatching.spacingPx / Math.SQRT2}px)`;
  return (
    <span
      className="sample"
      style={{ color: palette.onGrades, backgroundColor: ground, backgroundImage: lines }}
    >
      {children}
    </span>
  );
}

function SignalScale({ radio }: { radio: Radio }): ReactElement {
  return (
    <ul className="map-scale" aria-label="Signal strength">
      {signalScaleOf(radio)
        .reverse()
        .map(({ grade, name, leastDbm, span }) => (
          <li key={grade} title={`${name}: ${span}`} className={grade === 'fair' ? 'required' : undefined}>
            <GradeSample grade={grade}>{name}</GradeSample>
            {grade === 'fair' ? (
              <strong className="edge" title={requirementText(radio)}>
                {levelText(leastDbm)} required
              </strong>
            ) : (
              grade !== 'too weak' && (
                <span className="edge">{(grade === 'excellent' ? dbmText : levelText)(leastDbm)}</span>
              )
            )}
          </li>
        ))}
    </ul>
  );
}

/** How far through its band a speed lies. The last band has no end, and is taken to double. */
function shareOfBand(bands: number[], band: number, mbps: number): number {
  const least = bands[band];
  return Math.min(1, (mbps - least) / ((bands[band + 1] ?? 2 * least) - least));
}

function SpeedScale({ minMbps }: { minMbps?: number }): ReactElement {
  const { room } = usePalette();
  const demand = usePreferences(({ mapsOnePerson }) => (mapsOnePerson ? 'alone' : 'busy'));
  const bands = SPEED_BANDS[demand];
  // The rule is of everyone busy at once.
  const required = demand === 'busy' ? minMbps : undefined;
  return (
    <ul className="map-scale" aria-label="Speed">
      {bands.map((least, band) => (
        <li key={least} title={speedSpanText(demand, band)}>
          <span className="sample" style={{ background: mixed(BAND_COLOURS[band], BAND_OPACITY, room) }} />
          {required !== undefined && band === bands.findLastIndex((each) => each <= required) && (
            <strong
              className={band < bands.length / 2 ? 'required-speed' : 'required-speed before'}
              style={{ left: `${100 * shareOfBand(bands, band, required)}%` }}
            >
              {required} required
            </strong>
          )}
          {band > 0 && (
            <span className="edge">
              {least}
              {band === BAND_COLOURS.length - 1 && <span className="unit">Mbit/s</span>}
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}

/** What the colours of the map on show mean. */
export function MapScale({ scene }: { scene: EditorScene }): ReactNode {
  const { radio, coverage } = scene.plan.settings;
  // An outage is drawn as cells, whichever map is chosen.
  const isOutage = useView(({ outage }) => outage !== null);
  const map = isOutage ? 'cells' : mapOf(scene.overlays);
  const isFollowing = useResult(({ task }) => task === 'following');
  if (!isOutage && (isFollowing ? overlaysInDrag(scene.overlays, scene.aps.size) : scene.overlays).contours)
    return (
      <p className="map-note contour-note">
        <Swatch entry={OVERLAY_ENTRIES.contours} /> How far each AP reaches
        {!map && coverage !== undefined && (
          <>
            <GradeSample grade="too weak" /> Too weak
          </>
        )}
      </p>
    );
  if (map === 'heat') return <SignalScale radio={radio} />;
  if (map === 'speed') return <SpeedScale minMbps={promisedMinOf(scene.plan.settings.wifi?.minMbps)} />;
  if (!map && coverage === undefined) return null;
  return (
    <p className="map-note" title={requirementText(radio)}>
      <GradeSample grade="too weak" /> Under the required {dbmText(requiredDbmOf(radio))}
    </p>
  );
}
