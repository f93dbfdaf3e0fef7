import { diagnose, SUBJECTS } from '../../server/doctor/index.js';
import type { Result } from '../../server/doctor/result.js';
import { withEnvFile } from '../../server/env-file.js';
import { plural } from '../../text/quote.js';
import { readArguments } from '../arguments.js';
import type { Command } from '../command.js';
import { print, printable, terminalWidth } from '../output.js';

const SKIPPED: Result = { level: 'skipped', text: 'Not checked, because of the problem above.' };
const COLUMNS = { level: 9, subject: 15, leastText: 30 };

export const run: Command = async (args) => {
  if (readArguments(args, {}).positionals.length > 0) {
    throw new Error('`doctor` takes no arguments. Its settings come from the environment and .env.');
  }
  const diagnosis = await diagnose(withEnvFile('.env', process.env));
  const rows = SUBJECTS.flatMap((subject) =>
    (diagnosis[subject] ?? [SKIPPED]).map((result) => ({ subject, ...result })),
  );
  const lines = rows.map(
    ({ level, subject, text }) =>
      level.padEnd(COLUMNS.level) + subject.padEnd(COLUMNS.subject) + wrapped(printable(text)),
  );
  const [problems, notes] = ['problem', 'note'].map((wanted) => rows.filter(({ level }) => level === wanted).length);
  const closing = `${problems > 0 ? plural(problems, 'problem') : 'No problems'}${notes > 0 ? `, ${plural(notes, 'note')}` : ''}.`;
  await print(`${lines.join('\n')}\n\n${closing}\n`);
  return problems > 0 ? 1 : 0;
};

/** Only for a terminal, and only at spaces, so that an address stays whole. */
function wrapped(text: string): string {
  const width = terminalWidth();
  if (!width) return text;
  const indent = COLUMNS.level + COLUMNS.subject;
  const line = new RegExp(`\\S.{0,${Math.max(width - indent, COLUMNS.leastText) - 1}}(?= |$)|\\S+`, 'g');
  return text.match(line)!.join(`\n${' '.repeat(indent)}`);
}
