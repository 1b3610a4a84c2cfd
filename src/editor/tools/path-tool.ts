import type { Corner } from '../../geometry/polygon';
import { segmentBetween } from '../../geometry/segment';
import { distance, lerp, roundVec, type Vec } from '../../geometry/vec';
import { addRooms, addWalls, isSoundRoom } from '../../plan/edits/add';
import { showTyped } from '../view/navigation';
import { notify } from '../view/notices';
import { usePreferences } from '../view/preferences';
import { showDraft } from '../view/view';
import { add, addAndSelect } from './adding';
import { hasDragged, type Pointer, snapped, type Tool } from './tool';
import { TypedLengths } from './typed-length';

/** Corner by corner: a chain of walls, or the outline of a room. The whole path is one undo step. */
export class PathTool implements Tool {
  private corners: Vec[] = [];
  private cursor: Vec = { x: 0, y: 0 };
  private firstPress: Pointer | null = null;
  private readonly typed = new TypedLengths();

  constructor(private readonly makes: 'walls' | 'room') {}

  isBusy(): boolean {
    return this.corners.length > 0;
  }

  down(pointer: Pointer): void {
    this.move(pointer);
    this.firstPress = this.isBusy() ? null : pointer;
    this.extend(this.cursor);
  }

  move(pointer: Pointer): void {
    const { corners } = this;
    this.cursor = snapped(pointer, { anchor: corners.at(-1), corners });
    this.show();
  }

  /** A single drag makes a single wall. */
  up(pointer: Pointer): void {
    if (!this.firstPress || !hasDragged(this.firstPress, pointer)) return;
    this.firstPress = null;
    this.extend(this.cursor);
    if (this.makes === 'walls') this.leave();
  }

  key(key: string): boolean {
    const last = this.corners.at(-1);
    if (!last) return false;
    if (key === 'Enter' && this.typed.text) {
      const [length] = this.typed.take(1) ?? [];
      const aim = distance(last, this.cursor) > 0 ? this.cursor : { x: last.x + 1, y: last.y };
      if (length) {
        this.extend(roundVec(lerp(last, aim, length / distance(last, aim))));
        showTyped(this.corners);
      }
    } else if (key === 'Enter') this.leave();
    else if (key === 'Backspace' && !this.typed.text) this.corners.pop();
    else if (!this.typed.accept(key)) return false;
    this.show();
    return true;
  }

  retract(): void {
    this.corners.pop();
    this.firstPress = null;
    this.show();
  }

  leave(): void {
    const { corners } = this;
    const { material } = usePreferences.getState();
    const outline = corners.map(({ x, y }): Corner => [x, y]);
    this.corners = [];
    this.typed.text = '';
    this.show();
    if (this.makes === 'walls')
      add((plan) =>
        addWalls(
          plan,
          corners.slice(1).map((end, i) => ({ ...segmentBetween(corners[i], end), material })),
        ),
      );
    else if (isSoundRoom(outline)) addAndSelect((plan) => addRooms(plan, [outline], material));
    else if (corners.length > 1)
      notify('error', 'A room needs three corners or more, and edges that do not cross.');
  }

  /** The last corner again, as in a double click, ends the path; the first closes it. */
  private extend(corner: Vec): void {
    const { corners } = this;
    const isAt = (other: Vec | undefined): boolean => other !== undefined && distance(other, corner) < 0.01;
    const repeats = isAt(corners.at(-1));
    const closes = corners.length > 2 && isAt(corners[0]);
    if (!repeats && !(closes && this.makes === 'room')) corners.push(corner);
    if (repeats || closes) this.leave();
    else this.show();
  }

  private show(): void {
    const { corners, cursor, typed } = this;
    showDraft({ cursor, typed: typed.text, path: corners.length > 0 ? [...corners, cursor] : undefined });
  }
}
