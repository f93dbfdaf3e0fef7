// Which of PHP_CodeSniffer's sniffs object to the letter case of a name.
import { type PhpFile, statedVisibility } from '../../rule-api.js';
import { isNamedAfterClass } from './dictated-names.js';
import { fitsStyle } from './styles.js';
import type { NamedSymbol } from './symbols.js';

export const CAMEL_CAPS = 'Generic.NamingConventions.CamelCapsFunctionName';

export function camelCapsCodes(php: PhpFile, { node }: NamedSymbol): string[] {
  if (node.kind === 'function') return [`${CAMEL_CAPS}.NotCamelCaps`];
  if (node.kind !== 'method' || isNamedAfterClass(php, node)) return [];
  return [`${CAMEL_CAPS}.${statedVisibility(php.tokens, node) ? 'Scope' : ''}NotCamelCaps`];
}

export const SQUIZ_VARIABLES = 'Squiz.NamingConventions.ValidVariableName';
export const ZEND_VARIABLES = 'Zend.NamingConventions.ValidVariableName';

/** Most sniffs let a name start with an acronym. */
export const isLooseCamelCase = (name: string): boolean => /^(?:[a-z]|[A-Z]{2})[a-zA-Z\d]*$/.test(name);

function classCodes(name: string): string[] {
  const pear = 'PEAR.NamingConventions.ValidClassName';
  const codes = fitsStyle(name, 'PascalCase') ? [] : ['Squiz.Classes.ValidClassName.NotCamelCaps'];
  if (!/^[A-Z]/.test(name)) codes.push(`${pear}.StartWithCapital`);
  if (/_(?![A-Z\d])/.test(name)) codes.push(`${pear}.Invalid`);
  return codes;
}

export function caseCodes(php: PhpFile, symbol: NamedSymbol): string[] {
  const { kind, name, node, keyword } = symbol;
  if (kind === 'classes') return classCodes(name);
  if (kind === 'constants') {
    // The sniff reads only the first constant of a list.
    if (keyword === undefined || fitsStyle(name, 'UPPER_CASE')) return [];
    return [
      `Generic.NamingConventions.UpperCaseConstantName.${node.kind === 'call' ? '' : 'Class'}ConstantNotUpperCase`,
    ];
  }
  const stem = name.replace(/^_+/, '');
  if (fitsStyle(stem, 'camelCase')) return [];
  const strict = camelCapsCodes(php, symbol);
  if (isLooseCamelCase(stem)) return strict;
  if (kind === 'methods') return ['PSR1.Methods.CamelCapsMethodName.NotCamelCaps', ...strict];
  if (node.kind !== 'property') return strict;
  return [`${SQUIZ_VARIABLES}.MemberNotCamelCaps`, `${ZEND_VARIABLES}.MemberVarNotCamelCaps`];
}
