// Setting up one of Node's standard streams takes as long as checking a small file, so a file or a pipe does without.
import { fstatSync, readSync, type Stats, statSync, writeSync } from 'node:fs';

const [STDIN, STDOUT, STDERR] = [0, 1, 2];
const READ_LENGTH = 1 << 16;

const isNowhere = ({ rdev }: Stats): boolean => rdev === statSync('/dev/null', { throwIfNoEntry: false })?.rdev;

function isFileOrPipe(descriptor: number): boolean {
  if (process.platform === 'win32') return false;
  const stats = fstatSync(descriptor);
  return stats.isFile() || stats.isFIFO() || stats.isSocket() || isNowhere(stats);
}

/** A pipe that is set not to block has no room or no data yet. Only a stream can wait for it. */
const mustWait = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EAGAIN';

/** The streams that have been set up. Later writes have to use them too, to stay in order. */
const streams = new Map<number, NodeJS.WriteStream>();

function streamOf(descriptor: number): NodeJS.WriteStream {
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  // Whoever writes hears of the error. And whoever closed standard error wants no word there, but the right status.
  if (!streams.has(descriptor)) stream.on('error', () => {});
  streams.set(descriptor, stream);
  return stream;
}

const isDirect: boolean[] = [];
const needsStream = (descriptor: number): boolean =>
  streams.has(descriptor) || !(isDirect[descriptor] ??= isFileOrPipe(descriptor));

/** Writes as much as it can without a stream, and returns the rest. */
function writeDirectly(descriptor: number, bytes: Uint8Array): Uint8Array {
  let written = 0;
  try {
    if (!needsStream(descriptor)) while (written < bytes.length) written += writeSync(descriptor, bytes, written);
  } catch (error) {
    if (!mustWait(error)) throw error;
  }
  return bytes.subarray(written);
}

const isTerminal = (descriptor: number): boolean => needsStream(descriptor) && streamOf(descriptor).isTTY === true;

export const isOutputTerminal = (): boolean => isTerminal(STDOUT);

export async function writeOutput(bytes: Uint8Array): Promise<void> {
  const rest = writeDirectly(STDOUT, bytes);
  if (rest.length === 0) return;
  await new Promise<void>((resolve, reject) =>
    streamOf(STDOUT).write(rest, (error) => (error ? reject(error) : resolve())),
  );
}

export const standardError = {
  get isTTY(): boolean {
    return isTerminal(STDERR);
  },
  write(text: string): void {
    try {
      const rest = writeDirectly(STDERR, Buffer.from(text));
      if (rest.length > 0) streamOf(STDERR).write(rest);
    } catch {
      // There is nowhere to say so.
    }
  },
};

export const isAllWritten = (): boolean => [...streams.values()].every(({ writableLength }) => writableLength === 0);

export async function readInput(): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  try {
    while (isFileOrPipe(STDIN)) {
      const piece = Buffer.allocUnsafe(READ_LENGTH);
      const length = readSync(STDIN, piece);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
    }
  } catch (error) {
    if (!mustWait(error)) throw error;
  }
  for await (const piece of process.stdin) pieces.push(piece);
  return Buffer.concat(pieces);
}
