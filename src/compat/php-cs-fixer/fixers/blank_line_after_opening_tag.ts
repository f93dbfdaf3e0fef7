import openTagLine from '../../../../rules/php/layout/open-tag-line.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('blank_line_after_opening_tag', {
  uses(_, others) {
    // These two run later, and have the last word on the gap above a namespace or a header.
    const gaps = others.optionsOf('blank_lines_before_namespace');
    const header = others.optionsOf('header_comment');
    const isOverruled = {
      code: false,
      namespace: gaps !== undefined && (gaps.min_line_breaks > 1 || gaps.max_line_breaks < 2),
      comment: header?.separate === 'none' || header?.separate === 'bottom',
    };
    return [
      use(openTagLine, { lenient: true, blankLineAfter: true }, [
        { id: 'notOneBlankLine', when: ({ next }) => !isOverruled[next] },
      ]),
    ];
  },
});
