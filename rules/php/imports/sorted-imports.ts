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

const SNIFF = 'SlevomatCodingStandard.Namespaces.AlphabeticallySortedUses';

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
    'Sorts imports by kind, then by name, part by part. Numbers may sort as digits or by value. A namespace with a group of imports is left alone.',
  language: 'php',
  options: {
    caseSensitive: option.boolean(false, 'Capitals sort before all small letters.'),
    functionsFirst: option.boolean(
      true,
      'After the classes come the functions, then the constants; otherwise the reverse.',
    ),
  },
  example: { bad: '<?php\nuse Shop\\Till;\nuse Shop\\Cart;\n', good: '<?php\nuse Shop\\Cart;\nuse Shop\\Till;\n' },
  phpcs: { [SNIFF]: { properties: { caseSensitive: 'caseSensitive', psr12Compatible: 'functionsFirst' } } },
  create({ document, options, report }) {
    const kinds: ImportKind[] = options.functionsFirst
      ? ['class', 'function', 'const']
      : ['class', 'const', 'function'];
    // A space sorts before every character of a name, as the end of a part must.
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
        message: `Sort the imports: ${quoteWhole(imports[index].fullName)} comes before ${quoteWhole(imports[index - 1].fullName)}.`,
        phpcs: `${SNIFF}.IncorrectlyOrderedUses`,
        fix: () => reorder(document.tokens, imports, sorted()),
      });
    }

    return { file: () => document.names.scopes.forEach(({ imports }) => check(imports)) };
  },
});
