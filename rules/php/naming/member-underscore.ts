import {
  type Declaration,
  defineRule,
  option,
  type PhpFile,
  statedVisibility,
  type Visibility,
} from '../../../src/rule-api.js';
import { docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { SQUIZ_VARIABLES, ZEND_VARIABLES } from '../../../src/analysis/names/naming-sniffs.js';
import {
  describe,
  isDictated,
  isDictatedByPhp,
  type NamedSymbol,
  onSymbols,
  placeOf,
} from '../../../src/analysis/names/symbols.js';
import { loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { isFreeName } from '../../../src/analysis/names/free-names.js';

const PEAR_VARIABLES = 'PEAR.NamingConventions.ValidVariableName';
const POLICIES = ['any', 'never', 'never-public', 'private', 'non-public'] as const;

/** Without a keyword, what `@access` says: PHP 4 had no other way. */
function visibilityOf(php: PhpFile, declaration: Declaration, readsTag: boolean): Visibility {
  const stated = statedVisibility(php.tokens, declaration);
  if (stated || !readsTag) return stated ?? 'public';
  const docblock = docblockOf(php, declaration);
  const access = docblock && tagsNamed(docblock, 'access')[0]?.description;
  return (/^(?:private|protected)\b/.exec(access ?? '')?.[0] as Visibility | undefined) ?? 'public';
}

function codesFor({ node, name }: NamedSymbol, visibility: Visibility): string[] {
  const hasOne = name[0] === '_';
  if (node.kind === 'method') return hasOne ? ['PSR2.Methods.MethodDeclaration.Underscore'] : [];
  if (node.kind !== 'property') return [];
  const codes = hasOne ? ['PSR2.Classes.PropertyDeclaration.Underscore'] : [];
  const fault = hasOne ? 'PublicHasUnderscore' : 'PrivateNoUnderscore';
  if (hasOne !== (visibility === 'private')) {
    codes.push(`${PEAR_VARIABLES}.${hasOne ? 'PublicUnderscore' : fault}`, `${SQUIZ_VARIABLES}.${fault}`);
  }
  if (hasOne === (visibility === 'public')) codes.push(`${ZEND_VARIABLES}.${fault}`);
  return codes;
}

export default defineRule({
  name: 'member-underscore',
  description:
    'Says which methods and properties start with an underscore: none, the private ones, or all that are not public. ' +
    'Under `never-public`, those that are not public are free to have one.',
  language: 'php',
  options: {
    methods: option.choice(POLICIES, 'any', 'Which methods start with an underscore.'),
    properties: option.choice(POLICIES, 'any', 'Which properties start with an underscore.'),
    functions: option.choice(['any', 'never'], 'any', 'Whether plain functions may start with one.'),
    allowOnOthers: option.boolean(false, 'Under `private` and `non-public`, the other members may have one too.'),
    accessTag: option.boolean(false, 'Where a member has no visibility keyword, its `@access` tag counts.'),
    overrides: option.boolean(false, 'Also checks methods that plainly take their name from a parent.'),
  },
  example: {
    options: { properties: 'never' },
    bad: '<?php\nclass Parcel\n{\n    private $_weight;\n}\n',
    good: '<?php\nclass Parcel\n{\n    private $weight;\n}\n',
  },
  phpcs: {
    [PEAR_VARIABLES]: { options: { properties: 'private' } },
    [SQUIZ_VARIABLES]: { options: { properties: 'private' } },
    [ZEND_VARIABLES]: { options: { properties: 'non-public' } },
    'PSR2.Classes.PropertyDeclaration': { warnings: ['Underscore'], options: { properties: 'never' } },
    'PSR2.Methods.MethodDeclaration': { warnings: ['Underscore'], options: { methods: 'never', overrides: true } },
  },
  prepare: loadBuiltIns,
  create(context) {
    const { document, options, report } = context;
    const kinds = (['methods', 'properties', 'functions'] as const).filter((kind) => options[kind] !== 'any');
    return onSymbols(document, kinds, (symbol) => {
      const { name, node } = symbol;
      const policy = options[symbol.kind as (typeof kinds)[number]];
      const hasOne = name[0] === '_';
      if (policy === 'never' && !hasOne) return;
      // Two underscores on a function or method are the subject of `magic-prefix`.
      if (symbol.kind !== 'properties' && /^_(?:_|$)/.test(name)) return;
      const visibility = visibilityOf(
        document,
        (node.kind === 'property' ? node.parent : node) as Declaration,
        options.accessTag,
      );
      if (policy === 'never-public' && visibility !== 'public') return;
      const needsOne = policy === 'private' ? visibility === 'private' : policy !== 'never' && visibility !== 'public';
      if (needsOne && name.startsWith('__')) {
        const message = `Start the name of the ${visibility} ${describe(symbol)} with one underscore only.`;
        return report({ at: placeOf(document, symbol), message });
      }
      if (hasOne === needsOne || (hasOne && policy !== 'never' && options.allowOnOthers)) return;
      if ((options.overrides ? isDictatedByPhp : isDictated)(document, symbol)) return;
      const subject = policy === 'never' ? describe(symbol) : `${visibility} ${describe(symbol)}`;
      const change = hasOne
        ? `Remove the underscore from the start of the ${subject}.`
        : `Start the name of the ${subject} with an underscore.`;
      const isFree = isFreeName(context, symbol, hasOne ? name.replace(/^_+/, '') : `_${name}`);
      report({
        at: placeOf(document, symbol),
        message: isFree
          ? change
          : `Give the ${subject} another name, ${hasOne ? 'without' : 'with'} an underscore at its start.`,
        phpcs: codesFor(symbol, visibility),
      });
    });
  },
});
