import type { Paper } from '../../export/report/paper';
import { usualPaper } from '../../export/report/paper';
import { reportPdf, reportSheets } from '../../export/report/report';
import type { Sheet } from '../../export/sheet';
import { reportDataNow } from '../derived/for-export';
import { currentPlan } from '../document/document';
import { download } from './files';

export const currentReport = async (paper: Paper): Promise<Sheet[]> =>
  reportSheets(await reportDataNow(true), paper);

export async function downloadReport(paper = usualPaper(currentPlan())): Promise<void> {
  download(reportPdf(await reportDataNow(true), paper), ' report.pdf');
}
