import { defineRule } from '../../src/rule-api.js';
import { listingOf } from '../../src/analysis/docbook/listings.js';
import { nameOf } from '../../src/analysis/docbook/tags.js';

export default defineRule({
  name: 'docbook-listing-cdata',
  description:
    'Requires the code of a listing to be in CDATA. It can then be pasted in without escaping `<` and `&`. A listing that contains elements, such as callouts, is left alone.',
  language: 'xml',
  messages: { notCdata: () => 'Wrap the code in `<![CDATA[` and `]]>`.' },
  example: {
    bad: '<programlisting>$hall-&gt;open();</programlisting>\n',
    good: '<programlisting><![CDATA[$hall->open();]]></programlisting>\n',
  },
  create: ({ document, report }) => ({
    element(element) {
      const listing = listingOf(document, element);
      if (!listing || listing.isCdata || element.children.some(({ kind }) => kind === 'element')) return;
      report({ at: nameOf(element), id: 'notCdata' });
    },
  }),
});
