import {
  defineRule,
  type Edit,
  type Import,
  type ImportKind,
  type NodeOf,
  option,
  quoteWhole,
  replace,
  type Span,
  Token,
  type Tokens,
} from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { withLeadingComments } from '../../../src/analysis/layout/line-gaps.js';

const statementOf = ({ item }: Import): NodeOf<'import'> => item.parent as NodeOf<'import'>;
const padNumbers = (key: string): string => key.replace(/\d+/g, (digits) => digits.padStart(20, '0'));

/** Moves whole lines, each with its comments. The docblock above the first may be the file's, and stays. */
function reorder(tokens: Tokens, imports: readonly Import[], sorted: readonly Import[]): Edit[] | undefined {
  const statements = imports.map(statementOf);
  const isMovable = ({ items, first, last }: NodeOf<'import'>, index: number): boolean =>
    items.length === 1 &&
    tokens.kind(last) === Token.Semicolon &&
    (index === 0 || tokens.previous(first) === statements[index - 1].last);
  if (!statements.every(isMovable)) return undefined;
  const spanOf = (statement: NodeOf<'import'>): Span => {
    const top = withLeadingComments(tokens, statement.first);
    const stays = statement === statements[0] && tokens.kind(top) !== Token.LineComment;
    return tokens.span(stays ? statement.first : top, withTrailingComments(tokens, statement.last));
  };
  return statements.flatMap((statement, index) => {
    const { start, end } = spanOf(statementOf(sorted[index]));
    return sorted[index] === imports[index] ? [] : replace(spanOf(statement), tokens.source.text.slice(start, end));
  });
}

export default defineRule({
  name: 'sorted-imports',
  description:
    'Requires imports to be sorted by kind, then by name, segment by segment. An import is then easy to find, and two branches that add imports seldom conflict. Numbers may sort as digits or by value. A namespace with a group of imports is left alone.',
  language: 'php',
  options: {
    caseSensitive: option.boolean(false, 'Capitals sort before all small letters.'),
    functionsFirst: option.boolean(
      true,
      'After the classes come the functions, then the constants; otherwise the reverse.',
    ),
  },
  messages: {
    notSorted: ({ name, previous }: { name: string; previous: string }) =>
      `Sort the imports: ${quoteWhole(name)} comes before ${quoteWhole(previous)}.`,
  },
  example: { bad: '<?php\nuse Shop\\Till;\nuse Shop\\Cart;\n', good: '<?php\nuse Shop\\Cart;\nuse Shop\\Till;\n' },
  create({ document, options, report }) {
    const kinds: ImportKind[] = options.functionsFirst
      ? ['class', 'function', 'const']
      : ['class', 'const', 'function'];
    // A space sorts before every character of a name, as the end of a segment must.
    const keyOf = ({ kind, fullName }: Import): string =>
      `${kinds.indexOf(kind)} ${(options.caseSensitive ? fullName : fullName.toLowerCase()).replaceAll('\\', ' ')}`;

    function check(imports: readonly Import[]): void {
      if (imports.some((each) => statementOf(each).prefix)) return;
      const keys = imports.map(keyOf);
      const index = keys.findIndex(
        (key, at) => at > 0 && key < keys[at - 1] && padNumbers(key) < padNumbers(keys[at - 1]),
      );
      if (index < 0) return;
      const sorted = (): Import[] =>
        imports.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
      report({
        at: imports[index].item,
        id: 'notSorted',
        facts: { name: imports[index].fullName, previous: imports[index - 1].fullName },
        fix: () => reorder(document.tokens, imports, sorted()),
      });
    }

    return { file: () => document.names.scopes.forEach(({ imports }) => check(imports)) };
  },
});
