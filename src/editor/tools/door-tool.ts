import {
  endOf,
  liesOn,
  pieceOf,
  pointAlong,
  projectOnto,
  type Segment,
  segmentBetween,
  startOf,
} from '../../geometry/segment';
import { clamp } from '../../geometry/vec';
import { addWalls } from '../../plan/edits/add';
import { isOpening } from '../../plan/edits/change';
import { segmentsNear } from '../../plan/lookup';
import { currentFloor } from '../document/floor';
import { notify } from '../view/notices';
import { usePreferences } from '../view/preferences';
import { showDraft } from '../view/view';
import { add } from './adding';
import { hasDragged, type Pointer, type Tool } from './tool';

/** Metres. */
const NEARLY = 0.2;

const wallUnder = (pointer: Pointer): Segment | undefined =>
  segmentsNear(currentFloor(), pointer.at, 2 * pointer.reach).find((segment) => !isOpening(segment));

/** Click a wall for a door of the usual width, or drag along it for any width. */
export class DoorTool implements Tool {
  private press: { pointer: Pointer; wall: Segment } | null = null;

  constructor(private readonly material: string) {}

  isBusy(): boolean {
    return this.press !== null;
  }

  down(pointer: Pointer): void {
    const wall = wallUnder(pointer);
    if (wall) this.press = { pointer, wall };
    else notify('info', 'Doors and openings go on a wall. Click a wall or the edge of a room.');
  }

  move(pointer: Pointer): void {
    const piece = this.pieceAt(pointer);
    showDraft(piece ? { path: [startOf(piece), endOf(piece)] } : {});
  }

  up(pointer: Pointer): void {
    const piece = this.press && this.pieceAt(pointer);
    this.press = null;
    showDraft({});
    if (piece && !this.isThereAlready(piece))
      add((plan) => addWalls(plan, [{ ...piece, material: this.material }]));
  }

  private isThereAlready(piece: Segment): boolean {
    const same = currentFloor().walls.filter(({ material }) => material === this.material);
    return same.some((door) => liesOn(piece, door, NEARLY));
  }

  private pieceAt(pointer: Pointer): Segment | undefined {
    const wall = this.press?.wall ?? wallUnder(pointer);
    if (!wall) return undefined;
    const along = ({ at }: Pointer): number => clamp(projectOnto(wall, at), 0, 1);
    if (this.press && hasDragged(this.press.pointer, pointer))
      return segmentBetween(pointAlong(wall, along(this.press.pointer)), pointAlong(wall, along(pointer)));
    return pieceOf(wall, along(pointer), usePreferences.getState().doorWidth);
  }
}
