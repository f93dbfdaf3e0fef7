import { RULES } from '../lint/catalog.js';
import { type Schema, schemasOf } from '../lint/options.js';
import type { RuleChoice } from '../lint/preset.js';
import type { Rule } from '../lint/rule.js';
import type { ReviewSettings } from './config.js';

export const CONFIG_PATH = '.github/linephant.yml';
export const CONFIG_VERSION = 1;
export const DEFAULT_PRESET = 'psr12';
export const DEFAULT_REVIEW: ReviewSettings = { scope: 'changed-lines', failOn: 'error', maxComments: 25 };

type OneOrMore = string | readonly string[];

export interface RuleBlock {
  readonly extends?: OneOrMore;
  readonly rules?: Readonly<Record<string, RuleChoice>>;
  readonly php?: string;
}

/** `.github/linephant.yml`, as `configSchema` lets it be. */
export interface ConfigFile extends RuleBlock {
  readonly version?: number;
  readonly overrides?: readonly (RuleBlock & { readonly files: OneOrMore })[];
  readonly include?: OneOrMore;
  readonly ignore?: OneOrMore;
  readonly 'tab-width'?: number;
  readonly review?: {
    readonly scope?: ReviewSettings['scope'];
    readonly 'fail-on'?: ReviewSettings['failOn'];
    readonly 'max-comments'?: number;
  };
}

export const listOf = (value: OneOrMore | undefined): readonly string[] =>
  typeof value === 'string' ? [value] : (value ?? []);

const SEVERITY: Schema = { enum: ['error', 'warning', 'off'] };

const closed = (properties: Schema['properties'], more: Schema = {}): Schema => ({
  type: 'object',
  properties,
  additionalProperties: false,
  ...more,
});

const oneOrMore = (description: string, item: Schema = { type: 'string' }): Schema => ({
  description,
  anyOf: [item, { type: 'array', items: item }],
});

const ruleSchema = ({ description, options }: Rule): Schema => ({
  description,
  anyOf: [SEVERITY, closed({ severity: SEVERITY, ...schemasOf(options) })],
});

/** Through getters, so that checking a configuration loads only the rules that it names. */
function ruleSchemas(): Record<string, Schema> {
  const schemas = Object.create(null);
  for (const name of RULES.keys())
    Object.defineProperty(schemas, name, { enumerable: true, get: () => ruleSchema(RULES.get(name)!) });
  return schemas;
}

export function configSchema(): Schema {
  const rules = closed(ruleSchemas(), { description: 'By rule: a severity, or its options.' });
  const php: Schema = { description: 'The oldest PHP to run on, such as "7.4".', type: 'string' };
  const block = {
    extends: oneOrMore('A preset, the path of a phpcs.xml, pint.json or .php-cs-fixer.php, or a list of them.'),
    rules,
    php,
  };
  return closed({
    version: { description: 'The version of this format.', enum: [CONFIG_VERSION] },
    ...block,
    overrides: {
      description: 'Other rules for some files. A later entry wins.',
      type: 'array',
      items: closed({ files: oneOrMore('Globs of the files.'), ...block }, { required: ['files'] }),
    },
    include: oneOrMore('Globs of further files to read as PHP.'),
    ignore: oneOrMore('Globs of files not to check.'),
    'tab-width': { description: 'How many columns a tab spans.', type: 'integer', minimum: 0, maximum: 16 },
    review: closed({
      scope: {
        description: 'Which findings of a change are reported.',
        enum: ['changed-lines', 'introduced', 'files'],
        default: DEFAULT_REVIEW.scope,
      },
      'fail-on': {
        description: 'The severity that fails the check.',
        enum: ['error', 'warning', 'never'],
        default: DEFAULT_REVIEW.failOn,
      },
      'max-comments': {
        description: 'The most threads to have open on a pull request.',
        type: 'integer',
        minimum: 0,
        maximum: 1000,
        default: DEFAULT_REVIEW.maxComments,
      },
    }),
  });
}
