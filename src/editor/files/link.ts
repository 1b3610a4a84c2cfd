import { floorDoubtsOf } from '../../assess/floor-doubts';
import { linkEndingOf, planInLink } from '../../formats/plan-files/plan-link';
import { storeysOfGuessedScale } from '../../plan/edits/picture-scale';
import { floorViews } from '../../plan/floors';
import { InputError, messageOf } from '../../plan/input-error';
import { startPlan } from '../storage/plans';
import { namesInUse } from '../storage/store';
import { notify } from '../view/notices';
import { solvedPlan } from '../workers/result';

const bareAddress = (): string => location.href.replace(/#.*/s, '');

/** Takes the plan out of the address, so that a reload does not open it a second time. */
export function openLink(): void {
  const { hash } = location;
  history.replaceState(null, '', bareAddress());
  try {
    const plan = planInLink(hash);
    startPlan(namesInUse().has(plan.name) ? { ...plan, name: `${plan.name} (from a link)` } : plan);
    notify('info', 'The plan in the link is now a copy of your own, kept in this browser.');
  } catch (error) {
    notify('error', `Could not open the link. ${messageOf(error)}`);
  }
}

export async function copyLink(): Promise<void> {
  const plan = solvedPlan();
  try {
    // These warnings belong to the picture, and would be lost with it.
    if (storeysOfGuessedScale(plan).length + floorDoubtsOf(plan).length > 0)
      throw new InputError('First settle the warning about the scale or the floor: a link cannot carry it.');
    await navigator.clipboard.writeText(bareAddress() + linkEndingOf(plan));
  } catch (error) {
    return notify('error', `No link was copied. ${messageOf(error)}`);
  }
  const notes = [
    'Link copied. It holds the plan itself, and no server gets it.',
    floorViews(plan).some(({ underlay }) => underlay) && 'The picture is left out.',
    /^(localhost|127\.|\[::1)/.test(location.hostname) &&
      'It opens only on this computer, since Meshplan is running here and not on a web site.',
  ];
  notify('info', notes.filter(Boolean).join(' '));
}
