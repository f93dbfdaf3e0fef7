// Setting up one of Node's standard streams takes as long as checking a small file, so a file or a pipe does without.
import { fstatSync, readSync, type Stats, statSync, writeSync } from 'node:fs';

const [STDIN, STDOUT] = [0, 1];
const READ_LENGTH = 1 << 16;

const isNowhere = ({ rdev }: Stats): boolean => rdev === statSync('/dev/null', { throwIfNoEntry: false })?.rdev;

function isFileOrPipe(descriptor: number): boolean {
  if (process.platform === 'win32') return false;
  const stats = fstatSync(descriptor);
  return stats.isFile() || stats.isFIFO() || stats.isSocket() || isNowhere(stats);
}

/** A pipe that is set not to block has no room or no data yet. Only a stream can wait for it. */
const mustWait = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EAGAIN';

/** Whoever writes hears of the error. And whoever closed standard error wants no word there, but the right status. */
function ignoringErrors(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listeners('error').includes(ignore) ? stream : stream.on('error', ignore);
}

function ignore(): void {}

export const standardError = (): NodeJS.WriteStream => ignoringErrors(process.stderr);

let needsStream: boolean | undefined;
const outputNeedsStream = (): boolean => (needsStream ??= !isFileOrPipe(STDOUT));

export const isOutputTerminal = (): boolean => outputNeedsStream() && process.stdout.isTTY === true;

export async function writeOutput(bytes: Uint8Array): Promise<void> {
  let written = 0;
  try {
    while (!outputNeedsStream() && written < bytes.length) written += writeSync(STDOUT, bytes, written);
  } catch (error) {
    if (!mustWait(error)) throw error;
    needsStream = true;
  }
  if (written === bytes.length) return;
  await new Promise<void>((resolve, reject) =>
    ignoringErrors(process.stdout).write(bytes.subarray(written), (error) => (error ? reject(error) : resolve())),
  );
}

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
