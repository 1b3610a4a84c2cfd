import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { type DxfFloors, SPLIT_WORDS } from '../../formats/dxf/import-floors';
import type { ImportOptions } from '../../formats/imported';
import { growBox, heightOf, widthOf } from '../../geometry/box';
import { boxOfSegments, type Segment } from '../../geometry/segment';
import { SelectField } from '../kit/fields';
import { pathOf } from './svg-path';

const MOST_WALLS_SHOWN = 1500;

/** A floor over the one below, as they will be aligned. */
function Thumbnail({ walls = [], below = [] }: { walls?: Segment[]; below?: Segment[] }): ReactElement {
  const tight = boxOfSegments([...walls, ...below]);
  const box = tight && growBox(tight, 0.08 * widthOf(tight));
  return (
    <svg
      aria-hidden="true"
      viewBox={box ? `${box.minX} ${box.minY} ${widthOf(box)} ${heightOf(box)}` : undefined}
    >
      <path d={pathOf(below, MOST_WALLS_SHOWN)} stroke="#c4c4cc" />
      <path d={pathOf(walls, MOST_WALLS_SHOWN)} stroke="#1b1b1f" />
    </svg>
  );
}

interface Props {
  result: DxfFloors;
  change: (change: ImportOptions) => void;
}

/** How the drawing is split, and which parts are floors, the top one first. */
export function DxfFloorList({ result, change }: Props): ReactElement | null {
  const { kinds, split, floors = [result] } = result;
  if (kinds.length === 0) return null;
  const { order = [], parts = [] } = split ?? {};
  const setOrder = (next: number[]): void => change({ split: split?.kind, parts: next });
  const swap = (a: number, b: number): void => setOrder(order.with(a, order[b]).with(b, order[a]));
  const rows = [...order.toReversed(), ...[...parts.keys()].filter((part) => !order.includes(part))];
  return (
    <>
      <SelectField
        label="Floors"
        value={split?.kind ?? ''}
        options={[['', 'only one'], ...kinds.map((kind) => [kind, SPLIT_WORDS[kind]] as const)]}
        onChange={(kind) => change({ split: kind || 'none', floor: 'all', parts: undefined })}
      />
      {split && (
        <ul className="layers dxf-floors" aria-label="Floors, from the top down">
          {rows.map((part) => {
            const { name } = parts[part];
            const storey = order.indexOf(part);
            return (
              <li key={part} className="row">
                <label className="check grow">
                  <input
                    type="checkbox"
                    checked={storey >= 0}
                    disabled={storey >= 0 && order.length === 1}
                    onChange={() => setOrder(storey >= 0 ? order.toSpliced(storey, 1) : [...order, part])}
                  />
                  {name}
                </label>
                {storey >= 0 && (
                  <>
                    <Thumbnail walls={floors[storey]?.walls} below={floors[storey - 1]?.walls} />
                    <button
                      type="button"
                      className="button quiet icon"
                      aria-label={`Move ${name} up`}
                      disabled={storey === order.length - 1}
                      onClick={() => swap(storey, storey + 1)}
                    >
                      <ArrowUp size={16} />
                    </button>
                    <button
                      type="button"
                      className="button quiet icon"
                      aria-label={`Move ${name} down`}
                      disabled={storey === 0}
                      onClick={() => swap(storey, storey - 1)}
                    >
                      <ArrowDown size={16} />
                    </button>
                  </>
                )}
              </li>
            );
          })}
        </ul>
      )}
    </>
  );
}
