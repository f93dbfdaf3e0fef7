import { ancestor, defineRule, type Node, option, type OptionValues, quoteWhole } from '../../../src/rule-api.js';
import { fitsStyle, respell, type StyleChoice, styleLabel, styleOption } from '../../../src/analysis/names/styles.js';
import {
  describe,
  factsOf,
  isDictated,
  isDictatedByPhp,
  type NamedSymbol,
  onSymbols,
  placeOf,
  statesVisibility,
  SYMBOL_KINDS,
  type SymbolFacts,
  VARIABLE_KINDS,
} from '../../../src/analysis/names/symbols.js';
import { loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { type FixedNameFacts, fixedNameFacts } from '../../../src/analysis/names/fixed-names.js';
import { isFreeName } from '../../../src/analysis/names/free-names.js';

const options = {
  namespaces: styleOption('any', 'The style of each segment of a namespace.'),
  classes: styleOption('any', 'The style of classes, interfaces, traits and enums.'),
  enumCases: styleOption('any', 'The style of the cases of an enum.'),
  functions: styleOption('any', 'The style of functions.'),
  methods: styleOption('any', 'The style of methods.'),
  constants: styleOption('any', 'The style of constants, by `const` or `define()`.'),
  properties: styleOption('any', 'The style of properties.'),
  variables: styleOption('any', 'The style of variables and parameters.'),
  globals: styleOption('any', 'The style of variables that are reached with `global` or `$GLOBALS`.'),
  pascalEnumConstants: option.boolean(false, 'The constants of an enum may also be in PascalCase, like its cases.'),
  classAffixes: option.pattern('', 'Matches a prefix or suffix of a class that the style does not apply to.'),
  variableAffixes: option.pattern('', 'The same for variables and properties.'),
  ignore: option.pattern('', 'Matches names that may be in any style.'),
  overrides: option.boolean(false, 'Also checks methods that clearly take their name from a parent or their class.'),
};

type Options = OptionValues<typeof options>;

/** The part of a name that its style applies to. Leading underscores are left to `member-underscore`. */
function stemOf({ kind, name }: NamedSymbol, { classAffixes, variableAffixes }: Options): string {
  const affixes = kind === 'classes' ? classAffixes : VARIABLE_KINDS.includes(kind) && variableAffixes;
  const mayLead =
    kind === 'methods' || kind === 'functions' || kind === 'properties' || (kind !== 'classes' && /^_+$/.test(name));
  const stem = mayLead && name[0] === '_' ? name.replace(/^_+/, '') : name;
  return affixes ? stem.replace(new RegExp(affixes, 'g'), '') : stem;
}

function repeatsClassName({ node, name }: NamedSymbol): boolean {
  const owner = node.kind === 'method' ? ancestor(node, 'class')!.name?.name.toLowerCase() : undefined;
  return owner !== undefined && [owner, `_${owner}`].includes(name.toLowerCase());
}

export interface StyleFacts extends SymbolFacts, FixedNameFacts {
  readonly style: StyleChoice;
  /** The name in that style, if it is free. */
  readonly suggestion: string | undefined;
  /** `call` for `define()`, and `parameter` also for a promoted property. */
  readonly declaredBy: Node['kind'];
  /** A constant after the first of its statement. */
  readonly isLaterInList: boolean;
  /** A method with a visibility keyword. */
  readonly hasVisibility: boolean;
  /** A constructor or destructor in the form of PHP 4: the name of its class, or that after an underscore. */
  readonly repeatsClassName: boolean;
}

export default defineRule({
  name: 'naming',
  description:
    "Requires one naming style, or a `pattern` of your own, for each kind of symbol. Names are then easy to guess, and their form shows what they are. A variable is reported once in its scope, where it is first set. Names that PHP sets pass: superglobals, magic methods, and methods that override or implement PHP's own. Underscores at the start of a function, method or property are left to `member-underscore`.",
  language: 'php',
  options,
  messages: {
    wrongStyle(facts: StyleFacts) {
      const sigil = VARIABLE_KINDS.includes(facts.kind) ? '$' : '';
      const example = facts.suggestion ? `, as ${quoteWhole(sigil + facts.suggestion)}` : '';
      return `Write the name of the ${describe(facts)} in ${styleLabel(facts.style)}${example}.`;
    },
  },
  example: {
    options: { classes: 'PascalCase', methods: 'camelCase' },
    bad: '<?php\nclass gift_card\n{\n    public function top_up() {}\n}\n',
    good: '<?php\nclass GiftCard\n{\n    public function topUp() {}\n}\n',
  },
  prepare: loadBuiltIns,
  create(context) {
    const { document, options, report } = context;
    const kinds = SYMBOL_KINDS.filter((kind) => options[kind] !== 'any');
    return onSymbols(document, kinds, (symbol) => {
      const style = options[symbol.kind];
      const stem = typeof style === 'string' ? stemOf(symbol, options) : symbol.name;
      if (stem === '' || fitsStyle(stem, style)) return;
      const mayBePascal = options.pascalEnumConstants && symbol.kind === 'constants' && fitsStyle(stem, 'PascalCase');
      if (mayBePascal && ancestor(symbol.node, 'class')?.classKind === 'enum') return;
      // Functions in other files may reach a variable of the file's own scope.
      const mayBeGlobal = symbol.scope?.node.kind === 'program' && options.globals !== 'any';
      if (mayBeGlobal && fitsStyle(stem, options.globals)) return;
      if (options.ignore !== '' && new RegExp(options.ignore).test(symbol.name)) return;
      if ((options.overrides ? isDictatedByPhp : isDictated)(document, symbol)) return;
      const wanted = symbol.name.replace(stem, respell(stem, style) ?? stem);
      const { kind, node, keyword } = symbol;
      report({
        at: placeOf(document, symbol),
        id: 'wrongStyle',
        facts: {
          ...factsOf(symbol),
          ...fixedNameFacts(document, symbol),
          style,
          suggestion: isFreeName(context, symbol, wanted) ? wanted : undefined,
          declaredBy: node.kind,
          isLaterInList: kind === 'constants' && keyword === undefined,
          hasVisibility: statesVisibility(document, symbol),
          repeatsClassName: repeatsClassName(symbol),
        },
      });
    });
  },
});
