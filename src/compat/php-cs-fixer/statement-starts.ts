import type { StatementStart } from '../../analysis/layout/statement-gaps.js';
import type { FixerOptions } from './tables/options.js';

/** The statements that `blank_line_before_statement` sets apart, in our words. */
export function statementStarts(options: FixerOptions['blank_line_before_statement'] | undefined): StatementStart[] {
  return (options?.statements ?? []).map((each) =>
    each === 'phpdoc' ? 'docblock' : each === 'yield_from' ? 'yield from' : each,
  );
}
