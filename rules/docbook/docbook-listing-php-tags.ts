import { defineRule } from '../../src/rule-api.js';
import { bareCode, listingOf, spanOf } from '../../src/analysis/docbook/listings.js';

const TAG = /(?:<|&lt;)\?(?:php\b|=)?|\?(?:>|&gt;)/g;

export default defineRule({
  name: 'docbook-listing-php-tags',
  description:
    'Forbids `<?php` and `?>` in a listing that is only PHP. They add lines to every example and say nothing. A listing that mixes PHP with markup needs them.',
  language: 'xml',
  messages: { needlessTag: () => 'Leave the PHP tags out of a listing that is only PHP.' },
  example: {
    bad: '<programlisting language="php"><![CDATA[\n<?php\nbook();\n]]></programlisting>\n',
    good: '<programlisting language="php"><![CDATA[\nbook();\n]]></programlisting>\n',
  },
  create: ({ document, report }) => ({
    element(element) {
      const listing = listingOf(document, element);
      if (!listing || !/^(?:php\d?)?$/.test(listing.language ?? '')) return;
      const { code } = listing;
      const tags = [...bareCode(code).matchAll(TAG)];
      const opens = ({ 0: tag, index }: RegExpExecArray): boolean =>
        tag.endsWith('php') && code.slice(0, index).trim() === '';
      const closes = ({ 0: tag, index }: RegExpExecArray): boolean =>
        tag[0] === '?' && code.slice(index + tag.length).trim() === '';
      if (tags.length === 0 || !tags.every((tag) => opens(tag) || closes(tag))) return;
      for (const tag of tags) report({ at: spanOf(listing, tag), id: 'needlessTag' });
    },
  }),
});
