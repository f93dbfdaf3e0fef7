import { ancestor, defineRule, option, type OptionValues, quoteWhole } from '../../../src/rule-api.js';
import { CAMEL_CAPS, caseCodes, SQUIZ_VARIABLES, ZEND_VARIABLES } from '../../../src/analysis/names/naming-sniffs.js';
import { fitsStyle, respell, type StyleChoice, styleLabel, styleOption } from '../../../src/analysis/names/styles.js';
import {
  describe,
  isDictated,
  isDictatedByPhp,
  type NamedSymbol,
  onSymbols,
  placeOf,
  SYMBOL_KINDS,
  VARIABLE_KINDS,
} from '../../../src/analysis/names/symbols.js';
import { loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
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
  overrides: option.boolean(false, 'Also checks methods that plainly take their name from a parent or their class.'),
};

type Options = OptionValues<typeof options>;

/** The part of a name that its style applies to. Leading underscores are the subject of `member-underscore`. */
function stemOf({ kind, name }: NamedSymbol, { classAffixes, variableAffixes }: Options): string {
  const affixes = kind === 'classes' ? classAffixes : VARIABLE_KINDS.includes(kind) && variableAffixes;
  const mayLead = kind === 'methods' || kind === 'functions' || kind === 'properties' || /^_+$/.test(name);
  const stem = mayLead && name[0] === '_' ? name.replace(/^_+/, '') : name;
  return affixes ? stem.replace(new RegExp(affixes, 'g'), '') : stem;
}

function advice(symbol: NamedSymbol, wanted: string | undefined, style: StyleChoice): string {
  const sigil = VARIABLE_KINDS.includes(symbol.kind) ? '$' : '';
  const example = wanted ? `, as ${quoteWhole(sigil + wanted)}` : '';
  return `Write the name of the ${describe(symbol)} in ${styleLabel(style)}${example}.`;
}

export default defineRule({
  name: 'naming',
  description:
    'Names each kind of symbol in one style, or by a `pattern` of your own. A variable is reported once in its scope, ' +
    'where it is first set. Names that PHP dictates pass: superglobals, magic methods, and methods that override or ' +
    "implement PHP's own. Underscores at the start of a function, method or property are left to `member-underscore`.",
  language: 'php',
  options,
  example: {
    options: { classes: 'PascalCase', methods: 'camelCase' },
    bad: '<?php\nclass gift_card\n{\n    public function top_up() {}\n}\n',
    good: '<?php\nclass GiftCard\n{\n    public function topUp() {}\n}\n',
  },
  phpcs: {
    'Generic.NamingConventions.UpperCaseConstantName': { options: { constants: 'UPPER_CASE' } },
    [CAMEL_CAPS]: { options: { functions: 'camelCase', methods: 'camelCase', overrides: true } },
    'PEAR.NamingConventions.ValidClassName': { options: { classes: 'Pascal_Segments' } },
    'PSR1.Methods.CamelCapsMethodName': { options: { methods: 'camelCase', overrides: true } },
    'Squiz.Classes.ValidClassName': { options: { classes: 'PascalCase' } },
    [SQUIZ_VARIABLES]: { options: { properties: 'camelCase' } },
    [ZEND_VARIABLES]: { options: { properties: 'camelCase' } },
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
      report({
        at: placeOf(document, symbol),
        message: advice(symbol, isFreeName(context, symbol, wanted) ? wanted : undefined, style),
        phpcs: caseCodes(document, symbol),
      });
    });
  },
});
