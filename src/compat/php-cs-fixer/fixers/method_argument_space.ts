import listCommas from '../../../../rules/php/layout/list-commas.js';
import splitList from '../../../../rules/php/layout/split-list.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('method_argument_space', {
  supports: ({ on_multiline }) => on_multiline === 'ignore' || on_multiline === 'ensure_fully_multiline',
  uses(options, others) {
    const closesTightly =
      others.optionsOf('spaces_inside_parentheses')?.space === 'none' ||
      !!others.optionsOf('no_trailing_comma_in_singleline');
    const attributes = ({ ignore: 'any', standalone: 'own-line', same_line: 'same-line' } as const)[
      options.attribute_placement
    ];
    return [
      use(listCommas, { mayAlign: options.keep_multiple_spaces_after_comma, afterHeredoc: options.after_heredoc }, [
        { id: 'spaceBefore' },
        { id: 'afterComma', when: ({ endsList }) => !(endsList && closesTightly) },
        { id: 'trailingSpace', when: () => !others.optionsOf('no_trailing_whitespace') },
      ]),
      use(
        splitList,
        { unit: others.indent, attributes, skipThrows: !!others.optionsOf('single_line_throw') },
        options.on_multiline === 'ignore'
          ? []
          : [
              { id: 'halfSplit' },
              { id: 'blankLine' },
              { id: 'attribute' },
              { id: 'indent', when: () => !others.optionsOf('statement_indentation') },
            ],
      ),
    ];
  },
});
