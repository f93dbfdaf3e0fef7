import blankLinesBeforeNamespace from '../../../../rules/php/layout/blank-lines-before-namespace.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('blank_lines_before_namespace', {
  supports: ({ min_line_breaks: min, max_line_breaks: max }) => min >= 1 && max >= min,
  uses: (options) => [
    use(blankLinesBeforeNamespace, { min: options.min_line_breaks - 1, max: options.max_line_breaks - 1 }, [
      { id: 'wrongGap' },
    ]),
  ],
});
