import { parseLength } from '../../plan/units';
import { currentPlan } from '../document/document';
import { notify } from '../view/notices';

const MOST_METRES = 10_000;

/** The lengths that the user types while drawing, such as `4.5` or `5x3`. */
export class TypedLengths {
  text = '';

  /** Letters are taken only after a digit, so that tool shortcuts still work. */
  accept(key: string): boolean {
    if (key === 'Backspace' && this.text) this.text = this.text.slice(0, -1);
    else if ((this.text ? /^[\d.,'"/x×* cmftin]$/i : /^[\d.]$/).test(key)) this.text += key;
    else return false;
    return true;
  }

  /** Metres, or null after telling the user what to type. */
  take(count: 1 | 2): number[] | null {
    const parts = this.text.split(/[x×*]/i).map((part) => parseLength(part, currentPlan().units));
    const lengths = parts.map((part) => ('value' in part ? part.value : 0));
    if (lengths.length === count && lengths.every((length) => length >= 0.01 && length <= MOST_METRES)) {
      this.text = '';
      return lengths;
    }
    const wanted = count === 1 ? 'a length, such as 4.5' : 'width x height, such as 5x4';
    const [problem = `Type ${wanted}.`] = parts.flatMap((part) => ('problem' in part ? part.problem : []));
    notify('error', `"${this.text}" is not a size that can be drawn. ${problem}`);
    return null;
  }
}
