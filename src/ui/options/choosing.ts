import type { DOMAttributes } from 'react';

/** For whatever stands for an option: pointing at it previews it, and a click takes it. */
export type Choosing = Pick<
  DOMAttributes<HTMLElement>,
  'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur' | 'onClick'
>;

export const choosingBy = (point: (isOn: boolean) => void, take: () => void): Choosing => ({
  onPointerEnter: ({ pointerType }) => point(pointerType !== 'touch'),
  onPointerLeave: () => point(false),
  onFocus: ({ currentTarget }) => currentTarget.matches(':focus-visible') && point(true),
  onBlur: () => point(false),
  onClick: take,
});
