let isPressing = false;

export function watchPresses(): void {
  addEventListener(
    'mousedown',
    ({ target }) => {
      isPressing = target instanceof Element && target.closest('button, summary, .check') !== null;
    },
    true,
  );
  for (const type of ['mouseup', 'blur'])
    addEventListener(
      type,
      (event) => {
        if (type === 'mouseup' || event.target === window) isPressing = false;
      },
      true,
    );
}

/** A change may move the button that is being pressed, and lose the click. So it waits for the release, just before that. */
export function whenClickIsSafe(change: () => void): void {
  if (isPressing) addEventListener('mouseup', change, { capture: true, once: true });
  else change();
}

/** For a button that another takes the place of: the second half of a double click would press that one. */
export const once =
  (act: () => void) =>
  ({ detail }: { detail: number }): void => {
    if (detail < 2) act();
  };
