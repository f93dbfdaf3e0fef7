import braceLines from '../../../../rules/php/layout/brace-lines.js';
import { defineFixer, use } from '../fixer.js';

const placeOf = (position: string): 'same-line' | 'next-line' => (position === 'same_line' ? 'same-line' : 'next-line');

export default defineFixer('braces_position', {
  uses(options, others) {
    const indents = others.optionsOf('statement_indentation') !== undefined;
    return [
      use(
        braceLines,
        {
          classes: placeOf(options.classes_opening_brace),
          anonymousClasses: placeOf(options.anonymous_classes_opening_brace),
          functions: placeOf(options.functions_opening_brace),
          closures: placeOf(options.anonymous_functions_opening_brace),
          controls: placeOf(options.control_structures_opening_brace),
          allowOneLineClosures: options.allow_single_line_anonymous_functions,
          allowOneLineAnonymousClasses: options.allow_single_line_empty_anonymous_classes,
          emptyDeclarations: !others.optionsOf('single_line_empty_body'),
          alignBrace: !indents,
          indent: indents ? others.indent : '',
        },
        [{ id: 'notBeside' }, { id: 'notBelow' }, { id: 'codeAfter' }, { id: 'codeBefore' }],
      ),
    ];
  },
});
