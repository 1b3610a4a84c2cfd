import type { Paper } from '../../export/report/paper';
import { usualPaper } from '../../export/report/paper';
import { reportPdf, reportSheets } from '../../export/report/report';
import type { ReportData } from '../../export/report/report-data';
import type { Sheet } from '../../export/sheet';
import { reportDataNow } from '../derived/for-export';
import { currentPlan } from '../document/document';
import { ownerFactsNow } from '../improve/advice';
import { quotedOptionsNow } from '../options/previews';
import { labelledPlan } from '../workers/result';
import { download } from './files';

async function dataNow(): Promise<ReportData> {
  const data = await reportDataNow(true);
  if (data.assessment.isOwned) return { ...data, plan: labelledPlan(), owner: await ownerFactsNow() };
  const isQuote = currentPlan().quote?.withOptions;
  return { ...data, options: isQuote ? await quotedOptionsNow(data.assessment) : undefined };
}

export const currentReport = async (paper: Paper): Promise<Sheet[]> => reportSheets(await dataNow(), paper);

export async function downloadReport(paper = usualPaper(currentPlan())): Promise<void> {
  download(reportPdf(await dataNow(), paper), ' report.pdf');
}
