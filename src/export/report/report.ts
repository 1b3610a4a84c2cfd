import { RoomWords } from '../../assess/places/room-words';
import { centreOf } from '../../geometry/box';
import { boxOfPolygon } from '../../geometry/polygon';
import { isFloorArea } from '../../plan/edits/floor-area';
import { floorView } from '../../plan/floors';
import type { Plan, Room } from '../../plan/plan';
import type { PlainAnswer } from '../../words/answer';
import { answerOf } from '../../words/answer';
import { sheetsToPdf } from '../pdf';
import type { Sheet } from '../sheet';
import { addAssumptions } from './assumptions';
import { addFirstPage } from './first-page';
import { addFloorPages } from './floor-pages';
import { addMovesPage } from './moves-page';
import { Pages } from './pages';
import { officePaperFor, type Paper, sidesOf } from './paper';
import type { ReportData } from './report-data';
import { floorNameOf } from './report-data';
import { addSwitchingOn } from './switching-on';
import { clipped } from './text';

/** The verdict and what to buy; where it goes; how to switch it on and check it; what all that assumes. */
export function reportSheets(data: ReportData, paper: Paper): Sheet[] {
  const [height, width] = sidesOf(officePaperFor(paper));
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const pages = new Pages(width, height);
  const footer = `${clipped(data.plan.name)} · ${date} · Meshplan`;
  if (data.owner) {
    addMovesPage(pages, data, reportAnswerOf(data), date);
    return pages.sheets(footer);
  }
  addFirstPage(pages, data, reportAnswerOf(data), date);
  addFloorPages(pages, data, paper);
  addSwitchingOn(pages, data);
  addAssumptions(pages, data);

  return pages.sheets(footer, data.assessment.isValid ? undefined : 'Not ready to install: see page 1');
}

function roomWords(plan: Plan, room: Room): string {
  const rooms = new RoomWords(floorView(plan, room.floor));
  const words =
    isFloorArea(room) && !room.name ? 'the open floor' : rooms.of(room, centreOf(boxOfPolygon(room.polygon)));
  return [clipped(words, 70), floorNameOf(plan, room)].filter(Boolean).join(', ');
}

/** On paper a room that has no name of its own is described, since nothing on site calls it "Room 4". */
export const reportAnswerOf = ({ plan, assessment }: ReportData): PlainAnswer =>
  answerOf(plan, assessment, (room) => roomWords(plan, room));

export const reportPdf = (data: ReportData, paper: Paper): ArrayBuffer =>
  sheetsToPdf(reportSheets(data, paper), data.plan.name);
