// Keeps tasks short. All calls of all indexes share one clock, since they share one thread.

const SLICE_MS = 10;

let sliceStart = 0;
let nextTask: Promise<void> | undefined;
let channel: MessageChannel | undefined;

/** Timers are slowed in background tabs, and an open channel would keep Node from exiting. */
function inNextTask(work: () => void): void {
  if (typeof setImmediate === "function") {
    setImmediate(work);
  } else if (typeof MessageChannel === "function") {
    channel ??= new MessageChannel();
    channel.port1.onmessage = work;
    channel.port2.postMessage(0);
  } else {
    setTimeout(work);
  }
}

/** Something to wait for, if this task has run long enough. */
export function pause(): Promise<void> | undefined {
  if (nextTask) return performance.now() - sliceStart > SLICE_MS ? nextTask : undefined;
  sliceStart = performance.now();
  nextTask = new Promise((resolve) =>
    inNextTask(() => {
      nextTask = undefined;
      resolve();
    }),
  );
  return undefined;
}
