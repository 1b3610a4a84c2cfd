import { memo, type ReactElement, type ReactNode } from 'react';
import type { ComparedReading } from '../../editor/derived/readings';
import { clamp } from '../../geometry/vec';
import { levelText } from '../../words/signal-words';

const [WEAKEST, STRONGEST] = [-100, -20];
const TICKS = [-90, -70, -50, -30];
const PLOT = { left: 42, right: 244, top: 4, bottom: 118 };
const MOST_DOTS = 1200;

const shareOf = (dbm: number): number => clamp((dbm - WEAKEST) / (STRONGEST - WEAKEST), 0, 1);
const xOf = (dbm: number): number => PLOT.left + shareOf(dbm) * (PLOT.right - PLOT.left);
const yOf = (dbm: number): number => PLOT.bottom - shareOf(dbm) * (PLOT.bottom - PLOT.top);

function Chart({ compared }: { compared: ComparedReading[] }): ReactElement {
  const stride = Math.ceil(compared.length / MOST_DOTS);
  const dots = compared.flatMap(({ reading: { dbm }, errorDb }, i) =>
    i % stride === 0 && errorDb !== undefined
      ? `M${xOf(dbm - errorDb).toFixed(1)} ${yOf(dbm).toFixed(1)}h0`
      : [],
  );
  return (
    <svg
      className="reading-chart"
      viewBox="0 0 248 148"
      role="img"
      aria-label="Measured against predicted signal. Dots under the diagonal are weaker than predicted."
    >
      <path
        className="axes"
        d={`M${PLOT.left} ${PLOT.top}V${PLOT.bottom}H${PLOT.right}M${PLOT.left} ${PLOT.bottom}L${PLOT.right} ${PLOT.top}`}
      />
      <path
        className="dots"
        d={dots.join('')}
        strokeWidth={dots.length > 150 ? 2 : 6}
        opacity={dots.length > 150 ? 0.6 : 0.85}
      />
      {TICKS.map((dbm) => (
        <g key={dbm}>
          <text x={xOf(dbm)} y={PLOT.bottom + 12}>
            {levelText(dbm)}
          </text>
          <text x={PLOT.left - 14} y={yOf(dbm) + 3}>
            {levelText(dbm)}
          </text>
        </g>
      ))}
      <text x={(PLOT.left + PLOT.right) / 2} y={145}>
        Predicted, dBm
      </text>
      <text transform={`translate(9 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)`}>Measured</text>
      <text x={PLOT.left + 30} y={14}>
        stronger
      </text>
      <text x={PLOT.right - 22} y={PLOT.bottom - 6}>
        weaker
      </text>
    </svg>
  );
}

export const ReadingChart: (props: { compared: ComparedReading[] }) => ReactNode = memo(Chart);
