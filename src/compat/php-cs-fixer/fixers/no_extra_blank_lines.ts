import blankLines from '../../../../rules/php/layout/blank-lines.js';
import needlessBlankLines from '../../../../rules/php/layout/needless-blank-lines.js';
import { defineFixer, use } from '../fixer.js';
import { statementStarts } from '../statement-starts.js';

const PLACES = {
  attribute: 'attribute',
  break: 'break',
  case: 'case',
  comma: 'comma',
  continue: 'continue',
  curly_brace_block: 'braces',
  default: 'default',
  parenthesis_brace_block: 'parentheses',
  return: 'return',
  square_brace_block: 'array',
  switch: 'switch',
  throw: 'throw',
  use: 'import',
  use_trait: 'trait-use',
} as const;

export default defineFixer('no_extra_blank_lines', {
  uses({ tokens }, others) {
    const places = tokens.flatMap((token) => (token === 'extra' ? [] : [PLACES[token]]));
    const importGroups = others.optionsOf('blank_line_between_import_groups') !== undefined;
    const exceptBefore = statementStarts(others.optionsOf('blank_line_before_statement'));
    return [
      use(blankLines, { max: 1 }, tokens.includes('extra') ? [{ id: 'tooMany' }] : []),
      use(
        needlessBlankLines,
        { places, importGroups, exceptBefore },
        places.length > 0 ? [{ id: 'afterLine' }, { id: 'beforeCloser' }] : [],
      ),
    ];
  },
});
