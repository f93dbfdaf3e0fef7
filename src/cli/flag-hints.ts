/** What to use here for an option that other linters have. */
interface Hint {
  readonly flags: readonly string[];
  readonly text: string;
  /** The hint holds only for commands that have this option. */
  readonly needs: string;
}

const HINTS: readonly Hint[] = [
  {
    flags: ['--standard', '--standards', '--rules', '--ruleset', '--level'],
    needs: 'preset',
    text: 'Did you mean `--preset`? `linephant rules` lists the presets. A phpcs.xml needs no option.',
  },
  {
    flags: ['--report', '--reporter', '--formatter', '--output-format', '--error-format', '--reporting-format', '-f'],
    needs: 'format',
    text: 'Did you mean `--format`?',
  },
  { flags: ['--phpcs', '--with-phpcs'], needs: 'with', text: 'Did you mean `--with phpcs`?' },
  { flags: ['--with'], needs: 'diff', text: "For the fixes of the project's own sniffs, run phpcbf." },
  { flags: ['--json'], needs: 'format', text: 'Did you mean `--format json`?' },
  {
    flags: ['--report-file', '--output', '--output-file', '-o'],
    needs: 'format',
    text: 'Choose a `--format`, and send the output to a file with `>`.',
  },
  {
    flags: ['--config', '--configuration', '--config-file', '-c'],
    needs: 'preset',
    text: 'The configuration is read from .github/linephant.yml, which can name another file under `extends`.',
  },
  {
    flags: ['--dry-run', '--dry', '--test', '--check', '-n'],
    needs: 'diff',
    text: 'Did you mean `--diff`? It prints a patch, and changes nothing.',
  },
  { flags: ['--fix', '--write', '--repair'], needs: 'diff', text: '`linephant fix` writes its fixes without it.' },
  {
    flags: ['--dry-run', '--dry', '--test', '--check', '--diff'],
    needs: 'cache',
    text: '`check` changes nothing. `linephant fix --diff` shows what would be fixed.',
  },
  {
    flags: ['--fix', '--write', '--repair', '--autofix'],
    needs: 'cache',
    text: 'Use `linephant fix` in place of `linephant check`.',
  },
  { flags: ['--dry-run', '--dry'], needs: 'print', text: 'Did you mean `--print`?' },
  { flags: ['--dry-run', '--dry'], needs: 'post', text: 'Without `--post`, nothing is written.' },
  { flags: ['--parallel', '--threads', '--processes', '-j'], needs: 'jobs', text: 'Did you mean `--jobs`?' },
  { flags: ['--cached', '--index'], needs: 'staged', text: 'Did you mean `--staged`?' },
  {
    flags: ['--dirty', '--changed', '--since', '--filter', '--from'],
    needs: 'base',
    text: 'Did you mean `--base`? `--base HEAD` covers what is not committed yet.',
  },
  {
    flags: ['--stdin', '--stdin-filename', '--stdin-filepath'],
    needs: 'stdin-path',
    text: 'Did you mean `--stdin-path`?',
  },
  {
    flags: ['--ignore', '--exclude', '--ignore-pattern', '--sniffs'],
    needs: 'preset',
    text: 'In .github/linephant.yml, `ignore` leaves out files and `rules` switches rules on and off.',
  },
  { flags: ['--extensions', '--ext'], needs: 'preset', text: 'Set `include` in .github/linephant.yml.' },
  {
    flags: ['--severity', '--warning-severity', '--error-severity', '--max-warnings', '--fail-on'],
    needs: 'preset',
    text: 'Set `review.fail-on` in .github/linephant.yml.',
  },
  {
    flags: ['--no-color', '--no-colors', '--no-colour', '--no-ansi'],
    needs: 'format',
    text: 'Set NO_COLOR=1 in the environment.',
  },
  {
    flags: ['--no-cache', '--using-cache'],
    needs: 'format',
    text: 'There is no cache unless `check --cache` asks for it.',
  },
];

/** Spelling would lead astray here: `--standard` is nearer to `--staged` than to `--preset`. */
export function hintFor(flag: string, options: readonly string[]): string | undefined {
  return HINTS.find(({ flags, needs }) => flags.includes(flag) && options.includes(needs))?.text;
}
