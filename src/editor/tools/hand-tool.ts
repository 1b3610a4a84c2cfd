import { minus, type Vec } from '../../geometry/vec';
import { panBy } from '../view/navigation';
import type { Pointer, Tool } from './tool';

export class HandTool implements Tool {
  private last: Vec | null = null;

  isBusy(): boolean {
    return this.last !== null;
  }

  down({ px }: Pointer): void {
    this.last = px;
  }

  move({ px }: Pointer): void {
    if (!this.last) return;
    panBy(minus(px, this.last));
    this.last = px;
  }

  up(): void {
    this.last = null;
  }
}
