import relativeIndent from '../../../rules/php/layout/relative-indent.js';
import type { IndentReason } from '../../analysis/indent/line-indents.js';
import type { RuleUse } from '../use.js';
import { type Others, use } from './fixer.js';

/** Four fixers set the indent, each from the result of the one before. So they share one instance of the rule. */
export function useIndent(id: IndentReason, others: Others): RuleUse {
  const statements = others.optionsOf('statement_indentation');
  const converted = others.optionsOf('no_whitespace_in_blank_line') ? 'code' : 'all';
  return use(
    relativeIndent,
    {
      unit: others.indent,
      characters: others.optionsOf('indentation_type') ? converted : 'any',
      statements: !!statements,
      arrays: !!others.optionsOf('array_indentation'),
      chains: !!others.optionsOf('method_chaining_indentation'),
      elseComments: statements?.stick_comment_to_next_continuous_control_statement ?? false,
    },
    [{ id }],
  );
}
