import { execFile } from 'node:child_process';

export class GitMissingError extends Error {}

export class GitError extends Error {
  constructor(
    message: string,
    readonly status: number | undefined,
  ) {
    super(message);
  }
}

/** Runs git without a shell and gives its output. */
export function git(
  folder: string,
  args: readonly string[],
  input: string = '',
  moreEnv: NodeJS.ProcessEnv = {},
): Promise<Buffer> {
  // Reading must neither take the index's lock nor treat a file's name as a pattern.
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_LITERAL_PATHSPECS: '1', ...moreEnv };
  return new Promise((resolve, reject) => {
    const options = { cwd: folder, env, encoding: 'buffer', maxBuffer: Infinity } as const;
    const child = execFile('git', args, options, (error, output, complaint) => {
      if (!error) return resolve(output);
      if (error.code === 'ENOENT') return reject(new GitMissingError('This needs git, which is not installed.'));
      const cause = complaint.toString().trim() || error.message;
      const command = args.find((word, index) => word !== '-c' && args[index - 1] !== '-c');
      reject(new GitError(`git ${command} failed: ${cause}`, typeof error.code === 'number' ? error.code : undefined));
    });
    // If git ends before it has read its input, its exit status says why.
    child.stdin?.on('error', () => {}).end(input);
  });
}

/** The one line that git prints, or undefined where it answers "there is none" with status 1. */
export async function gitAnswer(folder: string, args: readonly string[]): Promise<string | undefined> {
  try {
    return (await git(folder, args)).toString().replace(/\r?\n$/, '');
  } catch (error) {
    if (error instanceof GitError && error.status === 1) return undefined;
    throw error;
  }
}

/** The fields that a command prints under `-z`, where names are never quoted. */
export async function gitFields(folder: string, args: readonly string[]): Promise<string[]> {
  return (await git(folder, args)).toString().split('\0').slice(0, -1);
}
