import { standardError } from './streams.js';

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const BAR_WIDTH = 30;

interface Screen {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** A bar on standard error, for a run that takes long enough and is watched. */
export class Progress {
  private done = 0;
  private shown = false;

  constructor(
    private readonly total: number,
    private readonly ownScreen?: Screen,
    private nextDraw: number = Date.now() + QUIET_MS,
  ) {}

  private get screen(): Screen {
    return this.ownScreen ?? standardError;
  }

  advance(): void {
    this.done++;
    if (Date.now() < this.nextDraw || !this.screen.isTTY) return;
    const filled = Math.round((this.done / this.total) * BAR_WIDTH);
    this.screen.write(`\r[${'='.repeat(filled).padEnd(BAR_WIDTH)}] ${this.done}/${this.total} files`);
    this.nextDraw = Date.now() + REDRAW_MS;
    this.shown = true;
  }

  /** Before anything else is printed. */
  clear(): void {
    if (this.shown) this.screen.write('\r\x1b[K');
    this.shown = false;
  }
}
