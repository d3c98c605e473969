/** Keeps a TypeScript project's background work from outliving its run, or ending the process. */

type Schedule = (callback: (...parameters: unknown[]) => void, ...rest: unknown[]) => number;

export function supervise(report: (error: unknown) => void): Disposable {
  const listening = new AbortController();
  const take = (event: { preventDefault(): void }, error: unknown): void => {
    event.preventDefault();
    report(error);
  };
  addEventListener("error", (event) => take(event, event.error), listening);
  addEventListener("unhandledrejection", (event) => take(event, event.reason), listening);

  // A timer is an object, but a project may clear it by its number.
  const timers = new Set<number>();
  const originals = { setTimeout, setInterval, clearTimeout, clearInterval };
  const track = (schedule: Schedule, once: boolean): Schedule => (callback, ...rest) => {
    const timer = schedule((...parameters) => {
      if (once) timers.delete(Number(timer));
      callback(...parameters);
    }, ...rest);
    timers.add(Number(timer));
    return timer;
  };
  const cancel = (timer?: number): void => {
    timers.delete(Number(timer));
    originals.clearTimeout(timer);
  };
  Object.assign(globalThis, {
    setTimeout: track(setTimeout as unknown as Schedule, true),
    setInterval: track(setInterval as unknown as Schedule, false),
    clearTimeout: cancel,
    clearInterval: cancel,
  });

  return {
    [Symbol.dispose](): void {
      listening.abort();
      Object.assign(globalThis, originals);
      timers.forEach((timer) => clearTimeout(timer));
    },
  };
}
