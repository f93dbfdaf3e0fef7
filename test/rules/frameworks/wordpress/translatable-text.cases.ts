import { passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `WordPress.WP.I18n.${last}`) });
const TEXTS = ['Text', 'Single', 'Plural', 'Singular'];

export default {
  valid: [
    passes("__('%1$s %2$s'); __('100% of %s, 5%%'); _x('a', '%s %s'); _n('%1$s a %2$d', '%2$d b %1$s', $n);"),
    passes(
      "__('<b>a</b> b'); __('<b>a</b><b>c</b>'); __('<b>a</i>'); __('<a href=\"b\">a</a>'); __('<b id=\"%s\">a</b>');",
    ),
  ],
  invalid: [
    reports(
      "__(«'%s of %d'»); _n(«'%s a %s'», «'%s b %s'», $n); _n_noop(«'%s a %s'», $b);",
      {},
      codes(...TEXTS.map((each) => `UnorderedPlaceholders${each}`)),
    ),
    reports(
      "__(«'%1$s of %d'»); _n(«'%1$s a %s'», «'%1$s b %s'», $n); _n_noop(«'%1$s a %s'», $b);",
      {},
      codes(...TEXTS.map((each) => `MixedOrderedPlaceholders${each}`)),
    ),
    reports(
      "__(«' %s '»);\n__(«'<p class=\"a\"><b>Cart</b></p>'»);",
      {},
      codes('NoEmptyStrings', 'NoHtmlWrappedStrings'),
    ),
    reports(
      "_n(«'One'», '%d items', $n);\n«_n»('%s item', '%d items', $n);",
      {},
      codes('MissingSingularPlaceholder', 'MismatchedPlaceholders'),
    ),
  ],
};
