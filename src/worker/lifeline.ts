/** A worker that dies raises no event. It does let go of its locks, so it holds one for the page to wait on. */
export function holdLifeline(): void {
  const lifeline = `meshplan-worker-${Math.random()}`;
  void navigator.locks
    ?.request(lifeline, () => {
      postMessage({ lifeline });
      return new Promise(() => undefined);
    })
    // Where storage is blocked there are no locks, and only errors show a crash.
    .catch(() => undefined);
}
