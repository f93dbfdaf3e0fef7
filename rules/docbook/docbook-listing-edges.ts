import { defineRule, type Span } from '../../src/rule-api.js';
import { listingOf } from '../../src/analysis/docbook/listings.js';

const MESSAGES = {
  beforeCdata: () => 'Put `<![CDATA[` directly after the start tag.',
  afterCdata: () => 'Put the end tag directly after `]]>`.',
  beforeCode: () => 'Remove the white space before the code of the listing.',
  afterCode: () => 'Remove the empty lines after the code of the listing.',
  indentedEnd: () => 'Remove the white space before the end of the listing.',
};

export default defineRule({
  name: 'docbook-listing-edges',
  description:
    'Forbids white space at the start and end of a listing, around its CDATA markers too. The manual would show it. There is no fix, since linephant never edits a listing.',
  language: 'xml',
  messages: MESSAGES,
  example: {
    bad: '<programlisting><![CDATA[\n\nbook();\n]]></programlisting>\n',
    good: '<programlisting><![CDATA[\nbook();\n]]></programlisting>\n',
  },
  create: ({ document, report }) => ({
    element(element) {
      const listing = listingOf(document, element);
      const first = listing?.code.search(/[^ \t\r\n]/) ?? -1;
      if (!listing || first < 0) return;
      const { code, start, end, isCdata } = listing;
      const check = (at: Span, id: keyof typeof MESSAGES): void => {
        if (at.end > at.start) report({ at, id });
      };

      if (isCdata) {
        check({ start: element.startTag.end, end: start - '<![CDATA['.length }, 'beforeCdata');
        check({ start: end + ']]>'.length, end: element.endTag!.start }, 'afterCdata');
      }

      // One line break is the form that is asked for, and the first line may be indented as code.
      const lead = /^(\r\n?|\n)?((?:[ \t]*(?:\r\n?|\n))*)/.exec(code.slice(0, first))!;
      const leadStart = start + (lead[1]?.length ?? 0);
      const leadEnd = lead[0] === '' ? start + first : leadStart + lead[2].length;
      check({ start: leadStart, end: leadEnd }, 'beforeCode');

      const last = code.search(/[^ \t\r\n][ \t\r\n]*$/) + 1;
      const tailStart = start + last + (/^[ \t]*(?:\r\n?|\n)/.exec(code.slice(last))?.[0].length ?? 0);
      const closingLine = Math.max(tailStart, start + Math.max(code.lastIndexOf('\n'), code.lastIndexOf('\r')) + 1);
      check({ start: tailStart, end: closingLine }, 'afterCode');
      check({ start: closingLine, end }, 'indentedEnd');
    },
  }),
});
