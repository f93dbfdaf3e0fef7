import type { Node, NodeOf, PhpFile } from '../../rule-api.js';
import { calledFunction } from '../calls.js';
import { innerText } from '../string-literals.js';
import { placeholderPattern } from './placeholders.js';

export type TextParameter = 'text' | 'single' | 'singular' | 'plural';
export type TranslationParameter = TextParameter | 'context' | 'domain';
type Signature = readonly (TranslationParameter | 'number')[];

export interface TranslationCall {
  readonly name: string;
  readonly parameterCount: number;
  /** Each parameter that takes a string, with what the call passes for it. */
  readonly strings: ReadonlyMap<TranslationParameter, NodeOf<'argument'> | undefined>;
  /** The arguments that are to be translated and are plain strings, the singular first. */
  readonly texts: readonly Translatable[];
}

export interface Translatable {
  readonly parameter: TextParameter;
  readonly node: Node;
  /** As written, without its quotes. */
  readonly text: string;
  readonly placeholders: readonly string[];
}

const sharing = (names: string, signature: Signature): [string, Signature][] =>
  names.split(' ').map((name) => [name, signature]);

const SIGNATURES: ReadonlyMap<string, Signature> = new Map([
  ...sharing('__ _e esc_attr__ esc_attr_e esc_html__ esc_html_e translate', ['text', 'domain']),
  ...sharing('_x _ex esc_attr_x esc_html_x translate_with_gettext_context', ['text', 'context', 'domain']),
  ['_n', ['single', 'plural', 'number', 'domain']],
  ['_nx', ['single', 'plural', 'number', 'context', 'domain']],
  ['_n_noop', ['singular', 'plural', 'domain']],
  ['_nx_noop', ['singular', 'plural', 'context', 'domain']],
]);

export const PLACEHOLDER: RegExp = new RegExp(`(?<!%)${placeholderPattern('bcdeEfFgGhHosuxX')}`, 'g');

/** Undefined unless the node calls one of WordPress's translation functions. */
export function translationCallOf(php: PhpFile, call: NodeOf<'call'>): TranslationCall | undefined {
  const name = calledFunction(php, call);
  const signature = SIGNATURES.get(name);
  if (!signature) return undefined;
  const { items } = call.arguments;
  const strings = new Map<TranslationParameter, NodeOf<'argument'> | undefined>();
  const texts: Translatable[] = [];
  signature.forEach((parameter, position) => {
    if (parameter === 'number') return;
    const argument = items.find((item, index) => (item.name ? item.name.name === parameter : index === position));
    strings.set(parameter, argument);
    if (parameter === 'context' || parameter === 'domain' || argument?.value.kind !== 'string') return;
    const text = innerText(php.text(argument.value));
    texts.push({ parameter, node: argument.value, text, placeholders: text.match(PLACEHOLDER) ?? [] });
  });
  return { name, parameterCount: signature.length, strings, texts };
}
