import { suggest } from '../../text/nearest.js';
import { terminalWidth, wantsColour } from '../output.js';
import type { Advice } from './ending.js';
import type { Format, FormatChoice } from './format.js';
import { github } from './github.js';
import { json } from './json.js';
import { rdjson } from './rdjson.js';
import { sarif } from './sarif.js';
import { summary } from './summary.js';
import { text } from './text.js';
import { checkstyle, junit } from './xml.js';

const MACHINE_FORMATS = new Map(Object.entries({ json, sarif, checkstyle, junit, rdjson }));

export function formatNamed(name: string, advice: Advice): Format {
  const choice = { name, colour: wantsColour(), width: terminalWidth() };
  return { ...formatFor(choice, advice), choice };
}

export function formatFor({ name, colour, width }: FormatChoice, advice: Advice): Format {
  if (name === 'text') return text({ colour, width, ...advice });
  if (name === 'summary') return summary(advice);
  if (name === 'github') return github(text({ colour: false, ...advice }));
  const create = MACHINE_FORMATS.get(name);
  if (create) return create();
  const names = ['text', 'summary', 'github', ...MACHINE_FORMATS.keys()];
  throw new Error(`There is no format \`${name}\`.${suggest(name, names) || ` The formats are ${names.join(', ')}.`}`);
}
