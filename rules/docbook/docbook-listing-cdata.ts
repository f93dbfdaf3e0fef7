import { defineRule } from '../../src/rule-api.js';
import { listingOf } from '../../src/analysis/docbook/listings.js';
import { nameOf } from '../../src/analysis/docbook/tags.js';

export default defineRule({
  name: 'docbook-listing-cdata',
  description:
    'Wraps the code of a listing in CDATA. A listing with elements in it, such as callouts, cannot be wrapped.',
  language: 'xml',
  example: {
    bad: '<programlisting>$hall-&gt;open();</programlisting>\n',
    good: '<programlisting><![CDATA[$hall->open();]]></programlisting>\n',
  },
  create: ({ document, report }) => ({
    element(element) {
      const listing = listingOf(document, element);
      if (!listing || listing.isCdata || element.children.some(({ kind }) => kind === 'element')) return;
      report({ at: nameOf(element), message: 'Wrap the code in `<![CDATA[` and `]]>`.' });
    },
  }),
});
