import functionSpacing from '../../../../rules/php/layout/function-spacing.js';
import parenthesisSpacing from '../../../../rules/php/layout/parenthesis-spacing.js';
import trailingComma from '../../../../rules/php/syntax/trailing-comma.js';
import { defineFixer, use } from '../fixer.js';
import { isApartFromComments } from '../spacing.js';

const STYLES = { one: 'space', none: 'none' } as const;
const LISTS = ['parameters', 'closureUses'] as const;

export default defineFixer('function_declaration', {
  uses: (options, others) => [
    use(
      functionSpacing,
      {
        closures: STYLES[options.closure_function_spacing],
        arrowFunctions: STYLES[options.closure_fn_spacing],
        beforeBody: true,
      },
      [
        { id: 'afterKeyword' },
        { id: 'beforeParameters', when: isApartFromComments },
        { id: 'afterClosureKeyword' },
        { id: 'afterArrowKeyword' },
        { id: 'aroundUse', when: isApartFromComments },
        { id: 'beforeBody' },
      ],
    ),
    use(
      parenthesisSpacing,
      { spaces: 0 },
      others.optionsOf('spaces_inside_parentheses')?.space === 'single'
        ? []
        : [
            { id: 'afterOpener', when: { owner: LISTS } },
            { id: 'beforeCloser', when: { owner: LISTS, besideComment: false } },
          ],
    ),
    use(
      trailingComma,
      {
        arrays: false,
        arguments: false,
        matchArms: false,
        parameters: true,
        closureUses: true,
        singleLine: true,
        requireOnOneLine: false,
        keepPadding: false,
      },
      options.trailing_comma_single_line ? [] : [{ id: 'commaOnOneLine' }],
    ),
  ],
});
