import { passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `WordPress.WP.I18n.${last}`) });
const each = (start, ...parameters) => codes(...parameters.map((parameter) => start + parameter));
const SHOP = { domains: ['shop'] };

export default {
  valid: [
    passes("__('Cart'); _x('Cart', 'noun', 'any'); _n('One', \"Many\", $n); $a->__($b); A\\__($b);"),
    passes("__(domain: 'shop', text: 'Cart');", SHOP),
    passes("__('Cart');", { domains: ['default'] }),
  ],
  invalid: [
    reports("_x(«'a'» . 'b', «$c», «SHOP»);", {}, each('NonSingularStringLiteral', 'Text', 'Context', 'Domain')),
    reports(
      '_n(«$a», «$b», 1); _n_noop(«<<<A\n»a\nA, "b");',
      {},
      each('NonSingularStringLiteral', 'Single', 'Plural', 'Singular'),
    ),
    reports('_x(«"»a $a", «"»$b", «"»$c");', {}, each('InterpolatedVariable', 'Text', 'Context', 'Domain')),
    reports(
      '_n(«"»$a", «"»$b", 1); _n_noop(«"»$a", "b");',
      {},
      each('InterpolatedVariable', 'Single', 'Plural', 'Singular'),
    ),
    reports(
      "«_e»(); «_x»('a');",
      {},
      { ...each('MissingArg', 'Text', 'Context'), unlikePhpcs: 'It asks for a domain where the call has no argument.' },
    ),
    reports(
      "«_n»(plural: 'a'); «_n_noop»(plural: 'a'); «_n»('a');",
      {},
      each('MissingArg', 'Single', 'Singular', 'Plural'),
    ),
    reports("«__»('a'); __('a', «'other'»);", SHOP, codes('MissingArgDomain', 'TextDomainMismatch')),
    reports("«__»('a');", { domains: ['shop', 'default'] }, codes('MissingArgDomainDefault')),
    reports("__('a', «'default'»);", { domains: ['default'] }, codes('SuperfluousDefaultTextDomain')),
    reports("__('a', «''»); «__»('a', 'shop', 1);", {}, codes('EmptyTextDomain', 'TooManyFunctionArgs')),
    reports("«translate»('a'); «_»('a');", {}, codes('LowLevelTranslationFunction', 'SingleUnderscoreGetTextFunction')),
  ],
};
