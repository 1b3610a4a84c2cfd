import type { Vec } from '../../geometry/vec';
import { type Draft, showDraft } from '../view/view';
import { hasDragged, type Pointer, type Tool } from './tool';

/** Takes two places on the picture, by a drag or two clicks, with no snapping. */
export class MeasureTool implements Tool {
  private first: Pointer | null = null;

  constructor(
    private readonly preview: (from: Vec, to: Vec) => Draft,
    private readonly use: (from: Vec, to: Vec) => void,
  ) {}

  isBusy(): boolean {
    return this.first !== null;
  }

  down(pointer: Pointer): void {
    this.first ??= pointer;
  }

  move({ at }: Pointer): void {
    showDraft({ cursor: at, ...(this.first && this.preview(this.first.at, at)) });
  }

  up(pointer: Pointer): void {
    const { first } = this;
    if (!first || !hasDragged(first, pointer)) return;
    this.first = null;
    showDraft(this.preview(first.at, pointer.at));
    this.use(first.at, pointer.at);
  }
}
