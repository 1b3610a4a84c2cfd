import { currentPlan } from '../../editor/document/document';
import { download } from '../../editor/files/files';
import { currentInstallation } from '../../editor/files/installation';
import { scheduleOf } from '../../editor/files/schedule';
import { notify } from '../../editor/view/notices';
import { InputError, messageOf } from '../../plan/input-error';
import { ofOneLayout } from '../one-layout';
import { scenesOf } from '../scenes';
import { type Paper, usualPaper } from './paper';
import { reportSheets } from './report';

export async function downloadReportOn(paper: Paper): Promise<void> {
  const { sheetsToPdf } = await import('../pdf');
  const [scenes, installation] = await ofOneLayout(
    async () => [await scenesOf(), await currentInstallation()] as const,
  );
  if (scenes[0].aps.size === 0) throw new InputError('There is no layout for the plan as it is now.');
  const schedule = scheduleOf(scenes[0], installation);
  download(sheetsToPdf(reportSheets(scenes, schedule, paper, installation.speed)), ' report.pdf');
}

/** On the usual paper of the plan's country. It never rejects: a failure is shown as a notice. */
export async function downloadReport(): Promise<void> {
  try {
    await downloadReportOn(usualPaper(currentPlan()));
  } catch (error) {
    notify('error', `Could not make the report. ${messageOf(error)}`);
  }
}
