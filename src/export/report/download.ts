import { currentPlan } from '../../editor/document/document';
import { download } from '../../editor/files/files';
import { currentInstallation } from '../../editor/files/installation';
import { stepsOf } from '../../editor/install/steps';
import { notify } from '../../editor/view/notices';
import type { Scene } from '../../editor/view/scene';
import { heatOn } from '../../editor/workers/surveys';
import { InputError, messageOf } from '../../plan/input-error';
import { ofOneLayout } from '../one-layout';
import { sheetsToPdf } from '../pdf';
import { scenesOf } from '../scenes';
import type { Sheet } from '../sheet';
import type { Contents } from './contents';
import { type Paper, usualPaper } from './paper';
import { reportSheets } from './report';

/** The report always has the signal map, whatever is on screen. */
async function withSignalMap(scene: Scene): Promise<Scene> {
  const { heat, result, floor } = scene;
  return heat || !result ? scene : { ...scene, heat: await heatOn(result, floor?.id) };
}

async function gather(): Promise<Contents> {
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
