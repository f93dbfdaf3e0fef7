import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import {
  defineRule,
  each,
  type Edit,
  isCloser,
  isOpener,
  remove,
  replace,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';

/** Undefined where a comment or a string with line breaks is in the way. */
function joinLines(tokens: Tokens, first: TokenIndex, last: TokenIndex): Edit[] | undefined {
  if (tokens.hasCommentBetween(first, last)) return undefined;
  const edits: Edit[] = [];
  for (let token = first; token < last; token = tokens.next(token)) {
    const next = tokens.next(token);
    if (tokens.endLine(token) > tokens.line(token)) return undefined;
    if (tokens.line(next) === tokens.line(token)) continue;
    const closes = isCloser(tokens.kind(next));
    if (closes && tokens.kind(token) === Token.Comma) edits.push(remove(tokens.span(token, next - 1)));
    else edits.push(replace(tokens.gapAfter(token), closes || isOpener(tokens.kind(token)) ? '' : ' '));
  }
  return edits;
}

export default defineRule({
  name: 'single-line-headers',
  description:
    "Requires a function's parameters, and what a class extends and implements, to be on the line of its name. A text search for the name then shows the whole declaration. A constructor that promotes properties needs a line for each parameter instead.",
  language: 'php',
  messages: {
    splitClassHeader: () => 'Put what the class extends and implements on the line of its name.',
    splitParameters: () => 'Put all parameters on the line of the name.',
    promotedOnOneLine: () => 'Put each parameter on a line of its own where a constructor promotes properties.',
  },
  example: {
    bad: '<?php\nfunction ship(\n    $parcel,\n    $address,\n) {}\n',
    good: '<?php\nfunction ship($parcel, $address) {}\n',
  },
  create(context) {
    const {
      document: { tokens },
      report,
    } = context;

    function check(name: TokenIndex, last: TokenIndex, id: 'splitClassHeader' | 'splitParameters'): void {
      if (tokens.line(last) > tokens.line(name)) report({ at: name, id, fix: () => joinLines(tokens, name, last) });
    }

    return {
      nodes: {
        class({ name, last }) {
          if (name) check(name.first, tokens.previous(tokens.partner(last)), 'splitClassHeader');
        },
        ...each(['function', 'method'], ({ name, keyword, parameters: { first, last, items } }) => {
          if (!items.some(({ modifiers }) => modifiers.length > 0)) {
            if (items.every(({ attributes }) => attributes.length === 0)) check(name.first, last, 'splitParameters');
          } else if (tokens.line(first) === tokens.line(last)) {
            const breaks = new LineBreaks(context);
            const edits = (): Edit[] => [
              ...items.map((item) => breaks.before(item.first, keyword, 1)),
              breaks.before(last, keyword),
            ];
            report({
              at: name,
              id: 'promotedOnOneLine',
              fix: edits,
            });
          }
        }),
      },
    };
  },
});
