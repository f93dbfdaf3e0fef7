import { type Context, type Edit, replace, type TokenIndex, widthOf } from '../../rule-api.js';

type FileContext = Pick<Context<'php'>, 'document' | 'source' | 'tabWidth'>;

/** Past this a line is generated text, and measuring it for each token would take quadratic time. */
const LONGEST_LINE = 1000;

/** How many columns stand before an offset on its line; NaN on a line too long to align with. */
export function columnOf({ source, tabWidth }: FileContext, offset: number): number {
  const start = source.lineStart(source.lineAt(offset));
  return offset - start > LONGEST_LINE ? NaN : widthOf(source.text.slice(start, offset), tabWidth);
}

/** White space up to the column of an offset: the indent of its line, then spaces. */
export function paddingTo(context: FileContext, offset: number): string {
  const indent = context.source.indentOf(context.source.lineAt(offset));
  return indent + ' '.repeat(columnOf(context, offset) - widthOf(indent, context.tabWidth));
}

export function reindent({ document: { tokens }, source }: FileContext, token: TokenIndex, indent: string): Edit {
  return replace({ start: source.lineStart(tokens.line(token)), end: tokens.start(token) }, indent);
}
