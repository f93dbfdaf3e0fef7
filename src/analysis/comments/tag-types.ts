import { type DocType, isCommonSyntax, parseDocType } from './doc-types.js';
import { type Tag, textFrom } from './docblock.js';

const TAG_OF_ONE_TYPE =
  /^(?:psalm-|phpstan-)?(?:(?:template-|require-)?(?:extends|implements|use)|mixin|type|param-out|param-closure-this|(?:self|this)-out|assert(?:-if-true|-if-false)?)$/;
const TEMPLATE_TAG = /^(?:psalm-|phpstan-)?template(?:-covariant|-contravariant)?$/;

/** Every type that a tag gives: also those of `@method`, `@template`, `@extends`, `@mixin`, assertions and aliases. */
export function typesOfTag({ name, nameSpan, lines, parsedType }: Tag): DocType[] {
  if (parsedType) return [parsedType];
  const text = textFrom(lines, nameSpan.end);
  const after = (lead: RegExp): DocType[] => {
    const from = lead.exec(text)?.[0].length;
    const type = from === undefined ? undefined : parseDocType(text.slice(from), nameSpan.end + from);
    return type ? [type] : [];
  };
  if (/^(?:psalm|phpstan)-type$/.test(name)) return after(/^\s+\w+\s*=?\s*/);
  if (/^(?:psalm|phpstan)-import-type$/.test(name)) return after(/^\s+\w+\s+from\s+/);
  if (TAG_OF_ONE_TYPE.test(name)) return after(/^[ \t]+!?=?/);
  if (TEMPLATE_TAG.test(name)) return after(/^\s+\w+\s+(?:of|as|super)\s+/);
  return /^(?:psalm-|phpstan-)?method$/.test(name) ? typesOfMethod(text, nameSpan.end) : [];
}

function typesOfMethod(text: string, offset: number): DocType[] {
  const from = /^[ \t]*(?:static[ \t]+(?!\w+\())?/.exec(text)![0].length;
  const returned = parseDocType(text.slice(from), offset + from);
  // Without a return type, what was read is the method's name.
  const afterType = returned ? returned.end - offset : 0;
  const isReturnType = /^\s+&?\w+(?:<.*?>)?\s*\(/.test(text.slice(afterType));
  const open = text.indexOf('(', isReturnType ? afterType : 0);
  if (open < 0) return [];
  const types = returned && isReturnType ? [returned] : [];
  // Default values are skipped: each parameter's type follows the parenthesis or a comma.
  const separator = /'[^']*'|"[^"]*"|array\([^)]*\)|\[[^\]]*\]|(,\s*|\(\s*|\)\s*:\s*)|\)/g;
  separator.lastIndex = open;
  for (let found; (found = separator.exec(text)) && found[0] !== ')';) {
    const type = found[1] && parseDocType(text.slice(separator.lastIndex), offset + separator.lastIndex);
    if (type) types.push(type);
    if (found[0].startsWith(')')) break;
    if (type) separator.lastIndex = type.end - offset;
  }
  return types;
}

/** The type that follows the name of any tag, if every tool reads it alike. */
export function leadingTypeOf({ nameSpan, lines }: Tag): DocType | undefined {
  const text = textFrom(lines, nameSpan.end);
  const from = text.search(/[^ \t]/);
  const type = from > 0 ? parseDocType(text.slice(from), nameSpan.end + from) : undefined;
  if (!type || !isCommonSyntax(type, text, nameSpan.end)) return undefined;
  return /^(?:[\s*]|&?[.$\s]|$)/.test(text.slice(type.end - nameSpan.end)) ? type : undefined;
}

/** The tags whose types a style tool rewrites, unless told otherwise. */
export const TAGS_WITH_TYPES =
  'extends implements method param param-out phpstan-var property property-read property-write psalm-var return throws type var'.split(
    ' ',
  );

/** A strict parser accepts the tag: nothing clings to its type, and a `@param` names its variable. */
export function isWellFormed({ name, variable, nameSpan, lines }: Tag, type: DocType): boolean {
  return name === 'param' ? variable !== undefined : textFrom(lines, nameSpan.end)[type.end - nameSpan.end] !== '.';
}
