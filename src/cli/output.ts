import { isOutputTerminal, standardError, writeOutput } from './streams.js';

const CHUNK_LENGTH = 1 << 16;

/** Standard output, written in large pieces and no faster than it is read. */
export class Output {
  /** The reader has gone, as `head` does. */
  closed = false;
  private pending = '';

  async write(text: string): Promise<void> {
    this.pending += text;
    if (this.pending.length >= CHUNK_LENGTH) await this.flush();
  }

  async writeBytes(bytes: Uint8Array): Promise<void> {
    await this.flush();
    await this.send(bytes);
  }

  async flush(): Promise<void> {
    const text = this.pending;
    this.pending = '';
    if (text !== '') await this.send(text);
  }

  private async send(data: string | Uint8Array): Promise<void> {
    if (this.closed) return;
    try {
      await writeOutput(typeof data === 'string' ? Buffer.from(data) : data);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== 'EPIPE') throw new Error(`Cannot write the report: ${message}`);
      this.closed = true;
    }
  }
}

/** A file's name or code must not move the cursor or change the colours of whoever reads it. */
export const printable = (text: string): string => text.replace(/(?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\uFFFD');

/** GitHub Actions takes `##[` anywhere in a line of its log for the start of a command. */
export const withoutLogCommands = (text: string): string =>
  text.includes('##[') && process.env.GITHUB_ACTIONS ? text.replaceAll('##[', '##\\[') : text;

/** Lines that hold a user's text. GitHub Actions would also run one that starts with `::`. */
export function printableLines(text: string): string {
  const lines = text.split('\n').map((line) => withoutLogCommands(printable(line)));
  return lines.map((line) => (process.env.GITHUB_ACTIONS ? line.replace(/^(\s*)::/, '$1\\::') : line)).join('\n');
}

export function note(message: string): void {
  standardError.write(`${printableLines(`linephant: ${message}`)}\n`);
}

/** Undefined where the output goes to no terminal, and COLUMNS does not say. */
export function terminalWidth(): number | undefined {
  return (isOutputTerminal() && process.stdout.columns) || Math.floor(Number(process.env.COLUMNS)) || undefined;
}

export function wantsColour(): boolean {
  return isOutputTerminal() && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export async function print(text: string): Promise<0> {
  await new Output().writeBytes(Buffer.from(text));
  return 0;
}
