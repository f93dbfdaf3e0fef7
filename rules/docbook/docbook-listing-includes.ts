import { defineRule } from '../../src/rule-api.js';
import { bareCode, listingOf, spanOf } from '../../src/analysis/docbook/listings.js';

const INCLUDE = /(?<=(?:^|[;{}=(@]|\?php|\breturn)[ \t]{0,80})(?:require|include)(?:_once)?\b/gim;
const PATH_START = /[ \t]*(?:['"($]|[A-Z_]{2}|\w+\()/y;

export default defineRule({
  name: 'docbook-listing-includes',
  description:
    'Forbids `require` and `include` in PHP listings. The manual assumes an autoloader, so they only distract. Suppress the finding in an example that is about them.',
  language: 'xml',
  messages: {
    include: ({ keyword }: { keyword: string }) => `Leave out \`${keyword}\`, unless the example is about it.`,
  },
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
        report({ at: spanOf(listing, match), id: 'include', facts: { keyword: match[0] } });
      }
    },
  }),
});
