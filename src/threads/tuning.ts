// Much of a run goes into V8's optimising compiler, which has some hundred small functions to do for each thread.
const MANY_FILES = 50;

/** Loaded late, since one file is checked in less time than that takes. */
const setFlag = (flag: string): void => process.getBuiltinModule('node:v8').setFlagsFromString(flag);

/** With less inlining the functions are ready sooner, which saves more than the slower code costs. */
const inlineLess = (): void => setFlag('--max-inlined-bytecode-size-cumulative=200');

export function tuneFor(fileCount: number): void {
  if (fileCount >= MANY_FILES) inlineLess();
}

/** Where no core is spare for the compiler, its time is taken from the work, so it is to optimise later and less. */
export function tuneForThreads(threads: number): void {
  if (threads * 2 <= process.getBuiltinModule('node:os').availableParallelism()) return;
  inlineLess();
  setFlag('--max-inlined-bytecode-size=60');
  // Later versions of V8 may lack this flag, and would complain of it.
  if (process.versions.v8.startsWith('11.')) setFlag('--interrupt-budget=400000');
}
