import { linterFor } from '../../config/linters.js';
import type { FixedFile } from '../../review/fix-change.js';
import { fixFindings } from '../../review/fixes.js';
import { Source } from '../../text/source.js';
import { fixOfContent, patchOf } from '../fix-writer.js';
import { type Failure, failureOf, FileAccess, type Printed, type Setup, type Unprinted } from './file-access.js';

export interface FixSetup extends Setup {
  readonly command: 'fix';
  readonly keepOld: boolean;
  readonly diff: boolean;
}

export interface Fixed {
  /** The findings that remain. */
  readonly file: Printed | Unprinted;
  /** Where something was fixed, one of these two. */
  readonly fix?: FixedFile;
  readonly patch?: Uint8Array;
}

/** The part of `fix` that any thread can do for a file. It writes nothing, so a thread can be stopped at any time. */
export class Fixer {
  private constructor(
    readonly setup: FixSetup,
    readonly access: FileAccess,
  ) {}

  static async start(setup: FixSetup): Promise<Fixer> {
    return new Fixer(setup, await FileAccess.open(setup));
  }

  async perform(index: number): Promise<Fixed | Failure> {
    const { setup, access } = this;
    const { path, ruleSet } = setup.files[index];
    try {
      const content = access.read(path);
      const before = await access.asStored(path, content);
      const linter = await linterFor(ruleSet);
      const decoded = { path, source: Source.decode(before), repository: setup.repository };
      const { source, fixed, remaining } = setup.keepOld
        ? fixFindings(linter, decoded, access.baseline.unlisted(path, decoded.source, linter.lint(decoded).findings))
        : linter.fix(decoded);
      const file = access.printOrDefer({ path, source, findings: remaining });
      if (fixed === 0) return { file };
      const fix = { path, before, after: source.encode(), fixed };
      return setup.diff ? { file, patch: await patchOf(await fixOfContent(fix, content)) } : { file, fix };
    } catch (error) {
      return failureOf(path, error);
    }
  }
}
