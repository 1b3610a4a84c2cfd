import type { Paper } from '../../export/report/paper';
import { usualPaper } from '../../export/report/paper';
import { reportPdf, reportSheets } from '../../export/report/report';
import type { ReportData } from '../../export/report/report-data';
import type { Sheet } from '../../export/sheet';
import { cheaperText, STILL_SEEKING } from '../../words/option-words';
import { reportDataNow } from '../derived/for-export';
import { currentPlan } from '../document/document';
import { ownerFactsNow } from '../improve/advice';
import { offerFor } from '../options/offer';
import { quotedOptionsNow } from '../options/previews';
import { currentResult, labelledPlan } from '../workers/result';
import { download } from './files';

async function dataNow(): Promise<ReportData> {
  const data = await reportDataNow(true);
  if (data.assessment.isOwned) return { ...data, plan: labelledPlan(), owner: await ownerFactsNow() };
  const { withOptions, client, installer } = currentPlan().quote ?? {};
  if (withOptions) return { ...data, options: await quotedOptionsNow(data.assessment) };
  // What to offer a client is the installer's choice.
  const offer = client?.trim() || installer?.trim() ? undefined : offerFor(currentResult());
  if (offer?.state === 'seeking') return { ...data, cheaper: STILL_SEEKING };
  return offer?.state === 'done'
    ? { ...data, cheaper: cheaperText(offer.base, offer.front, data.assessment) }
    : data;
}

export const currentReport = async (paper: Paper): Promise<Sheet[]> => reportSheets(await dataNow(), paper);

export async function downloadReport(paper = usualPaper(currentPlan())): Promise<void> {
  download(reportPdf(await dataNow(), paper), ' report.pdf');
}
