import { suggest } from '../../text/nearest.js';
import type { FixAdvice } from '../advice.js';
import { terminalWidth, wantsColour } from '../output.js';
import type { Format } from './format.js';
import { github } from './github.js';
import { json } from './json.js';
import { rdjson } from './rdjson.js';
import { sarif } from './sarif.js';
import { text } from './text.js';
import { checkstyle, junit } from './xml.js';

const MACHINE_FORMATS = new Map(Object.entries({ json, sarif, checkstyle, junit, rdjson }));

export function formatNamed(name: string, advice: FixAdvice): Format {
  if (name === 'text') return text({ colour: wantsColour(), width: terminalWidth(), advice });
  if (name === 'github') return github(text({ colour: false, advice }));
  const create = MACHINE_FORMATS.get(name);
  if (create) return create();
  const names = ['text', 'github', ...MACHINE_FORMATS.keys()];
  throw new Error(`There is no format \`${name}\`.${suggest(name, names) || ` The formats are ${names.join(', ')}.`}`);
}
