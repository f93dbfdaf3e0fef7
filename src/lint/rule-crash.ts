/** A bug in a rule, met in one file. Its stack ends in that of the rule. */
export class RuleCrash extends Error {
  constructor(rule: string, path: string, cause: unknown) {
    super(`The rule \`${rule}\` crashed on ${path}: ${cause instanceof Error ? cause.message : cause}`, { cause });
    if (cause instanceof Error) this.stack = `${this.message}\n${cause.stack}`;
  }
}

export const isStackOverflow = (error: unknown): boolean => /Maximum call stack/.test((error as Error)?.message);
