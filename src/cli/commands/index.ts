import type { Command } from '../command.js';

interface Entry {
  /** The arguments, for `--help`. */
  readonly usage: string;
  readonly summary: string;
  readonly flags?: Readonly<Record<string, string>>;
  /** Each command is loaded alone, to keep the start quick. */
  load(): Promise<{ run: Command }>;
}

const SELECTION = {
  '--preset NAME': 'Use this preset in place of the configured rules; several with commas',
  '--format NAME': 'text, summary, json, sarif, checkstyle, junit, github or rdjson',
  '--base REV': 'Only what is new since the merge base with REV',
  '--staged': 'Only what is new in the index',
  '--config-from REV': 'Read configuration and baseline from REV',
  '--stdin-path PATH': 'Read standard input as the file PATH',
  '--jobs N': 'Work on whole files with N threads; by default, as many as pay',
};

const WITH = { '--with phpcs': "Also run the project's own PHP_CodeSniffer, and so its code" };

export const commands: Readonly<Record<string, Entry>> = {
  check: {
    usage: '[paths] [options]',
    summary: 'Report the findings in files, or those that a change adds',
    flags: {
      ...SELECTION,
      ...WITH,
      '--as-app': 'With --base: give the verdict of the App, by the configuration of REV',
      '--cache': 'Skip the files that have not changed since the last run',
      '--cache-file PATH': 'The same, with the cache in this file',
      '--timing': 'Show what each rule costs',
    },
    load: () => import('./check.js'),
  },
  fix: {
    usage: '[paths] [options]',
    summary: 'Apply the fixes that are proven to keep the meaning',
    flags: {
      ...SELECTION,
      '--diff': 'Print a patch, and change nothing',
      '--keep-old': 'Leave the findings that the baseline lists as they are',
    },
    load: () => import('./fix.js'),
  },
  rules: {
    usage: '[options]',
    summary: 'List the rules and the presets',
    flags: { '--preset NAME': 'Only the rules of this preset', '--format NAME': 'text or json' },
    load: () => import('./rules.js'),
  },
  explain: {
    usage: 'RULE|PRESET',
    summary: 'Describe a rule, a preset, or the rules behind a sniff or a fixer',
    load: () => import('./explain.js'),
  },
  init: {
    usage: '[--print]',
    summary: "Learn the project's own style, and write it to .github/linephant.yml",
    flags: { '--print': 'Print the configuration, and write nothing' },
    load: () => import('./init.js'),
  },
  baseline: {
    usage: '[--prune]',
    summary: 'Accept the present findings, so that `check` reports only new ones',
    flags: {
      '--prune': 'Only remove the findings that are gone',
      '--preset NAME': SELECTION['--preset NAME'],
      ...WITH,
    },
    load: () => import('./baseline.js'),
  },
  review: {
    usage: 'OWNER/REPO#N [--post]',
    summary: 'Review a pull request on GitHub, with GITHUB_TOKEN',
    flags: {
      '--post': 'Publish the review, and not only print it',
      '--preset NAME': SELECTION['--preset NAME'],
      ...WITH,
    },
    load: () => import('./review.js'),
  },
  hook: {
    usage: 'install|uninstall',
    summary: 'Add a pre-commit hook that checks what is staged, or remove it',
    load: () => import('./hook.js'),
  },
  serve: {
    usage: '',
    summary: 'Run the GitHub App: take webhooks and work the queue. Settings come from the environment',
    load: () => import('./serve.js'),
  },
  worker: {
    usage: '',
    summary: 'Work the queue at REDIS_URL, and take no webhooks',
    load: () => import('./worker.js'),
  },
  doctor: {
    usage: '',
    summary: "Check the App's settings against GitHub and the queue, and say what to change",
    load: () => import('./doctor.js'),
  },
};
