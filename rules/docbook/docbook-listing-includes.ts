import { defineRule } from '../../src/rule-api.js';
import { bareCode, listingOf, spanOf } from '../../src/analysis/docbook/listings.js';

const INCLUDE = /(?<=(?:^|[;{}=(@]|\?php|\breturn)[ \t]{0,80})(?:require|include)(?:_once)?\b/gim;
const PATH_START = /[ \t]*(?:['"($]|[A-Z_]{2}|\w+\()/y;

export default defineRule({
  name: 'docbook-listing-includes',
  description:
    'Leaves `require` and `include` out of PHP listings, where the autoloader is assumed. Suppress the finding in an example that is about them.',
  language: 'xml',
  example: {
    bad: '<programlisting language="php">require "Hall.php";\nnew Hall();</programlisting>\n',
    good: '<programlisting language="php">new Hall();</programlisting>\n',
  },
  create: ({ document, report }) => ({
    element(element) {
      const listing = listingOf(document, element);
      if (!listing || !/^(?:php\d?)?$/.test(listing.language ?? '') || !/require|include/i.test(listing.code)) return;
      for (const match of bareCode(listing.code).matchAll(INCLUDE)) {
        PATH_START.lastIndex = match.index + match[0].length;
        if (!PATH_START.test(listing.code)) continue;
        report({ at: spanOf(listing, match), message: `Leave out \`${match[0]}\`, unless the example is about it.` });
      }
    },
  }),
});
