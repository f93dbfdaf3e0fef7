import type { Options } from '../use.js';
import { withDefaults } from './fixer.js';
import { KNOWN_FIXERS } from './tables/fixers.js';

type Successors = Readonly<Record<string, Options>>;

const braceOn = (line: unknown): string =>
  line === 'next' ? 'next_line_unless_newline_at_signature_end' : 'same_line';
const escaping = (isOn: unknown): string => (isOn ? 'escape' : 'ignore');

/** The deprecated fixers that are more than another name for their successor. */
const TRANSLATIONS: Readonly<Record<string, (options: Options) => Successors>> = {
  braces: (options) => ({
    braces_position: {
      control_structures_opening_brace: braceOn(options.position_after_control_structures),
      functions_opening_brace: braceOn(options.position_after_functions_and_oop_constructs),
      classes_opening_brace: braceOn(options.position_after_functions_and_oop_constructs),
      anonymous_functions_opening_brace: braceOn(options.position_after_anonymous_constructs),
      anonymous_classes_opening_brace: braceOn(options.position_after_anonymous_constructs),
      allow_single_line_empty_anonymous_classes: options.allow_single_line_anonymous_class_with_empty_body,
      allow_single_line_anonymous_functions: options.allow_single_line_closure,
    },
    control_structure_braces: {},
    control_structure_continuation_position: { position: `${String(options.position_after_control_structures)}_line` },
    declare_parentheses: {},
    no_extra_blank_lines: { tokens: ['curly_brace_block'] },
    no_multiple_statements_per_line: {},
    single_space_around_construct: {
      constructs_contain_a_single_space: [],
      constructs_followed_by_a_single_space: ['elseif', 'for', 'foreach', 'if', 'match', 'while', 'use_lambda'],
      constructs_preceded_by_a_single_space: ['use_lambda'],
    },
    statement_indentation: {},
  }),
  escape_implicit_backslashes: (options) => ({
    string_implicit_backslashes: {
      single_quoted: escaping(options.single_quoted),
      double_quoted: escaping(options.double_quoted),
      heredoc: escaping(options.heredoc_syntax),
    },
  }),
  function_typehint_space: () => ({ type_declaration_spaces: { elements: ['function'] } }),
  no_blank_lines_before_namespace: () => ({ blank_lines_before_namespace: { min_line_breaks: 0, max_line_breaks: 1 } }),
  no_trailing_comma_in_list_call: () => ({ no_trailing_comma_in_singleline: { elements: ['array_destructuring'] } }),
  no_trailing_comma_in_singleline_array: () => ({ no_trailing_comma_in_singleline: { elements: ['array'] } }),
  no_trailing_comma_in_singleline_function_call: () => ({
    no_trailing_comma_in_singleline: { elements: ['arguments', 'array_destructuring'] },
  }),
  single_blank_line_before_namespace: () => ({
    blank_lines_before_namespace: { min_line_breaks: 2, max_line_breaks: 2 },
  }),
  single_space_after_construct: ({ constructs }) => ({
    single_space_around_construct: {
      constructs_contain_a_single_space: ['yield_from'],
      constructs_followed_by_a_single_space: constructs,
      constructs_preceded_by_a_single_space: [],
    },
  }),
};

/** The fixers that a name stands for today: itself, unless it is deprecated. */
export function currentNamesOf(name: string): readonly string[] {
  const successors = Object.hasOwn(KNOWN_FIXERS, name) ? KNOWN_FIXERS[name].successors : undefined;
  return successors?.length ? successors : [name];
}

/** A known fixer with valid options, under today's names of both. */
export function inCurrentTerms(name: string, options: Options): Successors {
  if (Object.hasOwn(TRANSLATIONS, name)) return TRANSLATIONS[name](withDefaults(name, options));
  if (name === 'declare_strict_types') {
    const { preserve_existing_declaration: preserves, ...rest } = options;
    return { [name]: preserves ? { strategy: 'add_when_missing', ...rest } : rest };
  }
  if (name === 'final_internal_class') {
    const renamed = Object.entries(options).map(([key, value]) => [key.replace(/^annotation_/, ''), value]);
    return { [name]: Object.fromEntries(renamed) as Options };
  }
  return { [currentNamesOf(name)[0]]: options };
}

/** For a fixer that runs twice, under two names. Its lists of what to look at add up; else the later run decides. */
export function afterBothRuns(name: string, earlier: Options, later: Options): Options {
  const before = withDefaults(name, earlier);
  const entries = Object.entries(withDefaults(name, later)).map(([key, value]) => [
    key,
    Array.isArray(value) ? [...new Set([before[key], value].flat())] : value,
  ]);
  return Object.fromEntries(entries) as Options;
}
