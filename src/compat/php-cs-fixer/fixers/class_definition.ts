import classHeaderLines from '../../../../rules/php/layout/class-header-lines.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('class_definition', {
  uses: (options, others) => [
    use(
      classHeaderLines,
      {
        joinLists: options.single_line ? 'always' : options.single_item_single_line ? 'single' : 'never',
        splitExtends: options.multi_line_extends_each_single_line,
        joinArguments: options.inline_constructor_arguments,
        spaceBeforeArguments: options.space_before_parenthesis,
        brace: !others.optionsOf('braces_position'),
        emptyBodies: !others.optionsOf('single_line_empty_body'),
        indent: others.indent,
      },
      [{ id: 'oneSpace' }, { id: 'noSpace' }, { id: 'ownLine' }],
    ),
  ],
});
