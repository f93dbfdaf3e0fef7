import RULES_BY_CATEGORY from '../../rules/index.js';
import presets from '../../rules/presets/index.js';
import { ByName } from './by-name.js';
import type { Preset } from './preset.js';
import type { Rule } from './rule.js';

export interface Category {
  /** Its folder below rules/. */
  readonly name: string;
  readonly title: string;
  readonly rules: readonly Rule[];
}

const TITLES: Readonly<Record<keyof typeof RULES_BY_CATEGORY, string>> = {
  'php/layout': 'PHP: layout',
  'php/syntax': 'PHP: choice of syntax',
  'php/naming': 'PHP: names',
  'php/docblocks': 'PHP: docblocks and comments',
  'php/imports': 'PHP: imports',
  'php/correctness': 'PHP: likely mistakes',
  'php/security': 'PHP: security',
  'php/compatibility': 'PHP: versions and extensions',
  'php/restrictions': 'PHP: restrictions',
  'php/size': 'PHP: size and complexity',
  text: 'Any text file',
  html: 'HTML',
  sql: 'SQL',
  templates: 'CMS templates',
  docbook: 'DocBook',
  'frameworks/codeigniter': 'CodeIgniter 2 and 3',
  'frameworks/destoon': 'Destoon',
  'frameworks/wordpress': 'WordPress',
};

/** In the order in which they are shown. */
export const CATEGORIES: readonly Category[] = Object.entries(TITLES).map(([name, title]) => ({
  name,
  title,
  get rules(): Rule[] {
    return Object.values<() => Rule>(RULES_BY_CATEGORY[name as keyof typeof TITLES]).map((load) => load());
  },
}));

export const RULES = new ByName<Rule>(Object.assign(Object.create(null), ...Object.values(RULES_BY_CATEGORY)));
export const PRESETS = new ByName<Preset>(presets);

export const categoryOf = (rule: Rule): Category =>
  CATEGORIES.find(({ name }) => rule.name in RULES_BY_CATEGORY[name as keyof typeof TITLES])!;
