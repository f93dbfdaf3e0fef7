import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from 'node:worker_threads';

/** It does not reject: what goes wrong with an item is part of its result. */
type Perform<Result> = (index: number) => Promise<Result>;

export interface SharedWork<Result> {
  readonly count: number;
  /** The calling thread is one of them. */
  readonly threads: number;
  /** How the calling thread does an item. */
  readonly perform: Perform<Result>;
  /** The path of a module that calls `takeShare`. */
  readonly script: string;
  /** Copied once to each thread. */
  readonly setup: unknown;
}

interface ThreadData {
  readonly count: number;
  readonly counters: Int32Array;
  readonly port: MessagePort;
  readonly setup: unknown;
}

/** The places of the shared counters: the first item that no thread has taken, and the first that none may take yet. */
const [NEXT, LIMIT] = [0, 1];
/** Bounds the results that wait in memory, behind a slow item or a slow reader. */
const ITEMS_AHEAD_PER_THREAD = 48;
/** Leaves as much to JavaScript as the main thread has, so that the same files are nested too deep. */
const STACK_MEGABYTES = 1.15;

/** Undefined if the next item is at the limit. */
function takeItem(counters: Int32Array): number | undefined {
  for (;;) {
    const next = Atomics.load(counters, NEXT);
    if (next >= Atomics.load(counters, LIMIT)) return undefined;
    if (Atomics.compareExchange(counters, NEXT, next, next + 1) === next) return next;
  }
}

/**
 * The results of a list of items, in its order. Each thread takes its next item itself, from a shared counter: a pool
 * would hand out none while the calling thread is busy with its own.
 * @throws where a thread fails.
 */
export async function* inOrder<Result>(work: SharedWork<Result>): AsyncGenerator<Result> {
  const { count, threads, perform, script, setup } = work;
  const counters = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const results = new Map<number, Result>();
  const keep = ([index, result]: [number, Result]): unknown => results.set(index, result);
  let failure: Error | undefined;
  let wake = (): void => {};

  const others = Array.from({ length: threads - 1 }, () => {
    const { port1: inbox, port2: port } = new MessageChannel();
    const worker = new Worker(script, {
      workerData: { count, counters, port, setup } satisfies ThreadData,
      transferList: [port],
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    });
    inbox.on('message', (message) => (keep(message), wake()));
    worker.on('error', (error) => ((failure = error), wake()));
    worker.on('exit', (status) => {
      if (status !== 0) failure ??= new Error(`A thread ended with status ${status}.`);
      wake();
    });
    return { worker, inbox };
  });

  try {
    for (let due = 0; due < count; due++) {
      Atomics.store(counters, LIMIT, Math.min(count, due + threads * ITEMS_AHEAD_PER_THREAD));
      Atomics.notify(counters, LIMIT);
      for (;;) {
        // While this thread has work, it hears no events.
        for (const { inbox } of others) for (let mail; (mail = receiveMessageOnPort(inbox));) keep(mail.message);
        if (results.has(due)) break;
        if (failure) throw new Error(`A thread failed: ${failure.message}`, { cause: failure });
        const index = takeItem(counters);
        if (index === undefined) await new Promise<void>((resolve) => (wake = resolve));
        else results.set(index, await perform(index));
      }
      yield results.get(due)!;
      results.delete(due);
    }
  } finally {
    await Promise.all(others.map(({ worker, inbox }) => (inbox.close(), worker.terminate())));
  }
}

/** The part of each further thread. */
export async function takeShare<Setup>(start: (setup: Setup) => Promise<Perform<unknown>>): Promise<void> {
  const { count, counters, port, setup } = workerData as ThreadData;
  const perform = await start(setup as Setup);
  while (Atomics.load(counters, NEXT) < count) {
    const limit = Atomics.load(counters, LIMIT);
    const index = takeItem(counters);
    if (index !== undefined) port.postMessage([index, await perform(index)]);
    else if (limit < count) Atomics.wait(counters, LIMIT, limit);
  }
}
