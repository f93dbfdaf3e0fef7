import keywordSpacing, { type KeywordFacts } from '../../../../rules/php/layout/keyword-spacing.js';
import { defineFixer, type Others, use } from '../fixer.js';

const NAMES: Readonly<Record<string, readonly string[]>> = {
  class: ['class', 'class-anonymous'],
  const_import: ['use-const'],
  function: ['function', 'function-closure'],
  function_import: ['use-function'],
  named_argument: ['named-argument'],
  open_tag_with_echo: ['echo-tag'],
  php_doc: ['docblock'],
  php_open: ['open-tag'],
  private_set: ['private(set)'],
  protected_set: ['protected(set)'],
  public_set: ['public(set)'],
  type_colon: ['type-colon'],
  use_lambda: ['use-closure'],
  use_trait: ['use-trait'],
  yield_from: ['yield from'],
};

const ourNames = (name: string): readonly string[] => NAMES[name] ?? [name];

const BEFORE_BODY = ['else', 'do', 'try', 'finally', 'class-anonymous'];

/** Whether a fixer that runs later decides on the same gap. */
function isLeftToOthers(facts: KeywordFacts, others: Others): boolean {
  const { construct, neighbour, looksLikeCall } = facts;
  if (construct === 'function-closure')
    return others.optionsOf('function_declaration')?.closure_function_spacing === 'none';
  if (neighbour === '.') return others.optionsOf('concat_space')?.spacing === 'none';
  if (looksLikeCall && /^(?:echo|print|include|require)/.test(construct) && construct !== 'echo-tag')
    return !!others.optionsOf('no_spaces_after_function_name');
  return neighbour === '{' && BEFORE_BODY.includes(construct) && !!others.optionsOf('braces_position');
}

export default defineFixer('single_space_around_construct', {
  uses(options, others) {
    const after = options.constructs_followed_by_a_single_space.flatMap(ourNames);
    const before = options.constructs_preceded_by_a_single_space.flatMap(ourNames);
    const insideYieldFrom = options.constructs_contain_a_single_space.includes('yield_from');
    const continuesBelow = others.optionsOf('control_structure_continuation_position')?.position === 'next_line';
    const splitsStatements = !!others.optionsOf('no_multiple_statements_per_line');
    return [
      use(keywordSpacing, { after, before, insideYieldFrom }, [
        { id: 'afterKeyword', when: (facts) => !isLeftToOthers(facts, others) },
        {
          id: 'beforeKeyword',
          when: ({ construct, followsStatement }) =>
            !(continuesBelow && construct.startsWith('else')) && !(followsStatement && splitsStatements),
        },
        { id: 'insideYieldFrom' },
      ]),
    ];
  },
});
