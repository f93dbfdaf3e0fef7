const MANY_FILES = 50;

/**
 * A run lasts seconds, and much of that is spent waiting for V8 to optimise some hundred small functions. With less
 * inlining they are ready sooner, which saves more than the slower code costs.
 */
export async function tuneFor(fileCount: number): Promise<void> {
  if (fileCount < MANY_FILES) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
}

/** Where no core is spare for V8's compiler, its time is taken from the work, so it is to optimise later and less. */
export async function tuneForThreads(threads: number): Promise<void> {
  const [{ availableParallelism }, { setFlagsFromString }] = await Promise.all([import('node:os'), import('node:v8')]);
  if (threads * 2 <= availableParallelism()) return;
  setFlagsFromString('--max-inlined-bytecode-size=60');
  // Later versions of V8 may lack this flag, and would complain of it.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=400000');
}
