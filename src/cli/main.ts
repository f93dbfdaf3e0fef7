import manifest from '../../package.json' with { type: 'json' };
import { suggest } from '../text/nearest.js';
import { commands } from './commands/index.js';
import { commandHelp, overview } from './help.js';
import { note, print } from './output.js';
import { isAllWritten } from './streams.js';

const HELP = ['help', '--help', '-h'];
/** They leave nothing running, and an editor or a hook waits for them. */
const AWAITED = ['check', 'fix'];

async function main([first = 'help', ...args]: string[]): Promise<number> {
  if (['--version', '-v', '-V'].includes(first)) return print(`${manifest.version}\n`);
  const name = HELP.includes(first) ? args[0] : first;
  if (name === undefined) return print(overview());
  if (!Object.hasOwn(commands, name)) {
    throw new Error(
      `There is no command \`${name}\`.${suggest(name, Object.keys(commands)) || ' See `linephant --help`.'}`,
    );
  }
  if (name !== first || args.includes('--help') || args.includes('-h')) return print(commandHelp(name));
  const { run } = await commands[name].load();
  return run(args);
}

// A run that stops halfway, with nothing left to wait for, must not pass.
process.exitCode = 2;
main(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
    // A natural exit waits for V8's compiler to empty its queue, a tenth of a short run.
    if (AWAITED.includes(process.argv[2]) && isAllWritten()) process.exit();
  },
  (error: Error) => note(error.message),
);
