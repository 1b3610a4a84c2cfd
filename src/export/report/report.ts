import type { Sheet } from '../sheet';
import { addAssumptions } from './assumptions';
import type { Contents } from './contents';
import { firstPage } from './first-page';
import { addFloorPages } from './floor-pages';
import { Pages } from './pages';
import { officePaperFor, type Paper, sidesOf } from './paper';
import { addSwitchingOn } from './switching-on';
import { clipped } from './text';

/** The verdict and what to buy; where it goes; how to switch it on and check it; what all that assumes. */
export function reportSheets(contents: Contents, paper: Paper): Sheet[] {
  const [height, width] = sidesOf(officePaperFor(paper));
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const pages = new Pages(width, height);
  pages.add(firstPage(contents, date, pages.innerHeight));
  addFloorPages(pages, contents, paper);
  addSwitchingOn(pages, contents);
  addAssumptions(pages, contents);
  const isFaulty = Boolean(contents.scenes[0].result?.faults.length);
  return pages.sheets(
    `${clipped(contents.plan.name)} · ${date} · Meshplan`,
    isFaulty ? 'Not ready to install: see page 1' : undefined,
  );
}
