import type { Sheet } from '../sheet';
import { addAssumptions } from './assumptions';
import { firstPage } from './first-page';
import { addFloorPages } from './floor-pages';
import { Pages } from './pages';
import { officePaperFor, type Paper, sidesOf } from './paper';
import type { ReportData } from './report-data';
import { addSwitchingOn } from './switching-on';
import { clipped } from './text';

/** The verdict and what to buy; where it goes; how to switch it on and check it; what all that assumes. */
export function reportSheets(data: ReportData, paper: Paper): Sheet[] {
  const [height, width] = sidesOf(officePaperFor(paper));
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const pages = new Pages(width, height);
  pages.add(firstPage(data, date, pages.innerHeight));
  addFloorPages(pages, data, paper);
  addSwitchingOn(pages, data);
  addAssumptions(pages, data);
  const isFaulty = Boolean(data.scenes[0].result?.faults.length);
  return pages.sheets(
    `${clipped(data.plan.name)} · ${date} · Meshplan`,
    isFaulty ? 'Not ready to install: see page 1' : undefined,
  );
}
