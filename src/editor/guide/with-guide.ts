import { messageOf } from '../../plan/input-error';
import { notify } from '../view/notices';

/** The guide's work is no part of the first load. */
export function withGuide(use: (guide: typeof import('./guide')) => void): void {
  import('./guide').then(use).catch((error) => notify('error', messageOf(error)));
}
