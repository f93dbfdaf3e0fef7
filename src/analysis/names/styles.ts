import { type Option, option, quoteWhole } from '../../rule-api.js';

/** Splits at underscores, hyphens and the capitals of camelCase. An acronym is one word, and digits stay with the word before them. */
export function wordsOf(name: string): string[] {
  return name.match(/[A-Z]+(?![a-z\x80-\uffff])\d*|[A-Z]?[a-z\x80-\uffff]+\d*|\d+/g) ?? [];
}

export const lowerWordsOf = (name: string): string[] => wordsOf(name).map((word) => word.toLowerCase());

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const pascal = (name: string): string => lowerWordsOf(name).map(capitalize).join('');
const snake = (name: string): string => lowerWordsOf(name).join('_');

interface Style {
  readonly pattern: RegExp;
  spell(name: string): string;
}

const STYLES = {
  camelCase: { pattern: /^[a-z][a-zA-Z\d]*$/, spell: (name) => pascal(name).replace(/^./, (it) => it.toLowerCase()) },
  PascalCase: { pattern: /^[A-Z][a-zA-Z\d]*$/, spell: pascal },
  snake_case: { pattern: /^[^A-Z]*$/, spell: snake },
  UPPER_CASE: { pattern: /^[^a-z]*$/, spell: (name) => snake(name).toUpperCase() },
  Capital_snake: { pattern: /^(?!.*[a-z][A-Z])[A-Z]\w*$/, spell: (name) => capitalize(snake(name)) },
  Pascal_Segments: {
    pattern: /^[A-Z][a-zA-Z\d]*(?:_[A-Z\d][a-zA-Z\d]*)*$/,
    spell: (name) => name.split('_').filter(Boolean).map(capitalize).join('_'),
  },
  'kebab-case': { pattern: /^[^A-Z_\s]*$/, spell: (name) => lowerWordsOf(name).join('-') },
  lowercase: { pattern: /^[^A-Z]*$/, spell: (name) => name.toLowerCase() },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;
export type StyleChoice = 'any' | StyleName | { readonly pattern: string };

export const STYLE_NAMES = Object.keys(STYLES) as StyleName[];

export function styleOption(
  initial: StyleChoice,
  description: string,
  names: readonly StyleName[] = STYLE_NAMES.filter((name) => name !== 'kebab-case'),
): Option<StyleChoice> {
  const custom = {
    type: 'object',
    properties: { pattern: { type: 'string', format: 'regex' } },
    required: ['pattern'],
    additionalProperties: false,
  } as const;
  return option.shaped<StyleChoice>({ anyOf: [{ enum: ['any', ...names] }, custom] }, initial, description, {
    noOpinion: 'any',
  });
}

export function fitsStyle(name: string, style: StyleChoice): boolean {
  if (style === 'any') return true;
  return (typeof style === 'string' ? STYLES[style].pattern : new RegExp(style.pattern)).test(name);
}

/** Also true of a name that starts with an acronym, such as `URLList`. */
export const isLooseCamelCase = (name: string): boolean => /^(?:[a-z]|[A-Z]{2})[a-zA-Z\d]*$/.test(name);

export const styleLabel = (style: StyleChoice): string =>
  typeof style === 'string' ? style : `the form ${quoteWhole(style.pattern)}`;

export const spellIn = (style: StyleName, name: string): string => STYLES[style].spell(name);

/** The name in the style; undefined where no plain respelling gives one. */
export function respell(name: string, style: StyleChoice): string | undefined {
  if (typeof style !== 'string' || style === 'any' || !/^[\w -]+$/.test(name)) return undefined;
  const spelled = spellIn(style, name);
  return spelled !== '' && fitsStyle(spelled, style) ? spelled : undefined;
}
