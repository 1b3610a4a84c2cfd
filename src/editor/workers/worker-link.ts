import { type Remote, wrap } from 'comlink';

interface Running<T> {
  worker: Worker;
  remote: Remote<T>;
  /** Comlink would leave these calls waiting for ever if the worker died. */
  waiting: Set<(reason: Error) => void>;
}

/** A worker that starts when first needed, and again after it has crashed or been stopped. */
export class WorkerLink<T> {
  private running: Running<T> | null = null;

  constructor(private readonly spawn: () => Worker) {}

  get isRunning(): boolean {
    return this.running !== null;
  }

  call<R>(use: (remote: Remote<T>) => Promise<R>): Promise<R> {
    this.running ??= this.start();
    const { remote, waiting } = this.running;
    return new Promise<R>((resolve, reject) => {
      waiting.add(reject);
      use(remote)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  }

  stop(reason: Error = new Error('It was cancelled.')): void {
    const { running } = this;
    this.running = null;
    running?.worker.terminate();
    for (const reject of running?.waiting ?? []) reject(reason);
  }

  private start(): Running<T> {
    const worker = this.spawn();
    const crashed = (reason: string): void => {
      if (this.running?.worker === worker) this.stop(new Error(reason));
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      crashed(event.message || 'its worker could not start.');
    });
    worker.addEventListener('message', ({ data }) => {
      if (data?.lifeline)
        void navigator.locks.request(data.lifeline, () => crashed('its worker ended unexpectedly.'));
    });
    return { worker, remote: wrap<T>(worker), waiting: new Set() };
  }
}
