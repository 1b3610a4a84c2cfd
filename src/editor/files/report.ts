import { stepsOf } from '../../assess/places/steps';
import { ofOneLayout } from '../../export/one-layout';
import { sheetsToPdf } from '../../export/pdf';
import { type Paper, usualPaper } from '../../export/report/paper';
import { reportSheets } from '../../export/report/report';
import type { ReportData } from '../../export/report/report-data';
import { scenesOf } from '../../export/scenes';
import type { Sheet } from '../../export/sheet';
import { InputError, messageOf } from '../../plan/input-error';
import { currentPlan } from '../document/document';
import { notify } from '../view/notices';
import type { Scene } from '../view/scene';
import { heatOn } from '../workers/surveys';
import { download } from './files';
import { currentInstallation } from './installation';

/** The report always has the signal map, whatever is on screen. */
async function withSignalMap(scene: Scene): Promise<Scene> {
  const { heat, result, floor } = scene;
  return heat || !result ? scene : { ...scene, heat: await heatOn(result, floor?.id) };
}

async function gather(): Promise<ReportData> {
  const scenes: Scene[] = [];
  for (const scene of await scenesOf()) scenes.push(await withSignalMap(scene));
  const [{ building: plan, aps }] = scenes;
  if (aps.size === 0) throw new InputError('There is no layout for the plan as it is now.');
  const installation = await currentInstallation();
  return { plan, scenes, steps: stepsOf(plan, aps, installation), speed: installation.speed };
}

export const currentReport = async (paper: Paper): Promise<Sheet[]> =>
  reportSheets(await ofOneLayout(gather), paper);

export async function downloadReportOn(paper: Paper): Promise<void> {
  download(sheetsToPdf(await currentReport(paper), currentPlan().name), ' report.pdf');
}

/** On the usual paper of the plan's country. It never rejects: a failure is shown as a notice. */
export async function downloadReport(): Promise<void> {
  try {
    await downloadReportOn(usualPaper(currentPlan()));
  } catch (error) {
    notify('error', `Could not make the report. ${messageOf(error)}`);
  }
}
