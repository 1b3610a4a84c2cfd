import { type ReactElement, useEffect, useState } from 'react';
import { currentPlan } from '../../editor/document/document';
import { download } from '../../editor/files/files';
import { showDialog } from '../../editor/view/view';
import { useResult } from '../../editor/workers/result';
import { cancelTask } from '../../editor/workers/task';
import { compareLayouts } from '../../editor/workers/traffic';
import { sheetToPng } from '../../export/png';
import { writeCsv } from '../../formats/csv/write-csv';
import { clamp } from '../../geometry/vec';
import { totalHosts } from '../../plan/people';
import { simulationOf } from '../../plan/simulation';
import { counted } from '../../plan/words';
import type { Comparison } from '../../simulate/compare';
import { comparisonTable } from '../../words/comparison-table';
import { Dialog } from '../kit/Dialog';
import { SheetCanvas } from '../kit/SheetCanvas';
import { usePalette } from '../theme';
import { comparisonChart, comparisonSheet, letterOf } from './comparison-chart';

/** Sixteen or more simulations make one comparison, so large plans get fewer runs of each. */
const PACKETS_PER_FIGURE = 1e6;

function runsForEach(): number {
  const { runs, packetsUp, packetsDown } = simulationOf(currentPlan());
  return clamp(
    Math.floor(PACKETS_PER_FIGURE / (totalHosts(currentPlan()) * (packetsUp + packetsDown))),
    1,
    runs,
  );
}

function Results({ comparison }: { comparison: Comparison }): ReactElement {
  const table = comparisonTable(comparison);
  const [header, ...rows] = table;
  const savePng = async (): Promise<void> =>
    download(await sheetToPng(comparisonSheet(comparison, currentPlan().name), 2), ' comparison.png');
  return (
    <>
      <SheetCanvas
        sheet={comparisonChart(comparison, usePalette())}
        className="chart"
        label="Throughput of each layout; the table below has the figures"
      />
      <table className="table">
        <thead>
          <tr>
            {header.map((cell) => (
              <th key={cell}>{cell}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={letterOf(row)}>
              <td>
                <strong className="letter">{row < comparison.layouts.length && letterOf(row)}</strong> {name}
              </td>
              {cells.map((cell, column) => (
                <td key={header[column + 1]}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="row">
        <p className="hint grow">
          Each figure is the mean of {counted(runsForEach(), 'run')}. Every manual layout of the plan is
          listed.
        </p>
        <button type="button" className="button" onClick={() => download(writeCsv(table), ' comparison.csv')}>
          Download CSV
        </button>
        <button type="button" className="button" onClick={savePng}>
          Download PNG
        </button>
      </div>
    </>
  );
}

export default function CompareDialog(): ReactElement {
  const [comparison, setComparison] = useState<Comparison | null>();
  const progress = useResult((state) => state.progress);
  useEffect(() => {
    void compareLayouts(runsForEach()).then(setComparison);
    return () => {
      if (useResult.getState().task === 'comparing') cancelTask();
    };
  }, []);
  return (
    <Dialog title="Compare layouts" width={800}>
      {comparison && <Results comparison={comparison} />}
      {comparison === null && <p>The comparison did not finish.</p>}
      {comparison === undefined && (
        <>
          <p>Running each method, then simulating each layout with one to four NICs at the gateway…</p>
          <div className="row">
            <progress value={progress ?? undefined} aria-label="Progress" />
            <button type="button" className="button" onClick={() => showDialog(null)}>
              Cancel
            </button>
          </div>
        </>
      )}
    </Dialog>
  );
}
