import { type Polygon, rectangleBetween } from '../../geometry/polygon';
import { roomAt } from '../../plan/lookup';
import { refTo } from '../../plan/refs';
import { currentFloor } from '../document/floor';
import { notify } from '../view/notices';
import { showDraft, useView } from '../view/view';
import { hasDragged, type Pointer, snapped, type Tool } from './tool';

/** Does something to a clicked room or a dragged rectangle. */
export class AreaTool implements Tool {
  private press: Pointer | null = null;

  constructor(private readonly apply: (areas: Polygon[], isRoom: boolean) => void) {}

  isBusy(): boolean {
    return this.press !== null;
  }

  down(pointer: Pointer): void {
    this.press = pointer;
  }

  move(pointer: Pointer): void {
    const { press } = this;
    const dragging = press !== null && hasDragged(press, pointer);
    const room = dragging ? undefined : roomAt(currentFloor(), pointer.at);
    useView.setState({ hovered: room ? refTo('rooms', room) : null });
    if (dragging) showDraft({ box: { from: snapped(press), to: snapped(pointer), measured: true } });
  }

  up(pointer: Pointer): void {
    const { press } = this;
    if (!press) return;
    this.press = null;
    showDraft({});
    const room = roomAt(currentFloor(), pointer.at);
    if (hasDragged(press, pointer)) this.apply([rectangleBetween(snapped(press), snapped(pointer))], false);
    else if (room) this.apply([room.polygon], true);
    else notify('info', 'There is no room here. Click inside a room, or drag out an area.');
  }
}
