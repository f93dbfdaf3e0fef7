import { defineRule } from '../../src/rule-api.js';
import { keywordOf } from '../../src/analysis/html/page.js';

/** Search engines read these links, and want them whole. */
const NAMES_A_PAGE = /\b(?:canonical|alternate(?! stylesheet)|profile)\b/;

export default defineRule({
  name: 'html-url-protocol',
  description:
    "Forbids `http:` and `https:` at the start of the URLs in `href` and `src`. A URL that starts with `//` follows the page's protocol, so a secure page loads nothing insecure. Canonical and alternate links are left alone. There is no fix, because the other host may not serve both.",
  language: 'html',
  messages: {
    hasProtocol: ({ protocol }: { protocol: string }) => `Leave out \`${protocol}\`, and start the URL with \`//\`.`,
  },
  example: {
    bad: '<img alt="" src="http://example.com/hall.png">\n',
    good: '<img alt="" src="//example.com/hall.png">\n',
  },
  create: ({ document, report }) => ({
    attribute({ name, value, valueSpan }, element) {
      const protocol = (name === 'href' || name === 'src') && /^\s*https?:(?=\/\/)/i.exec(value)?.[0];
      if (!protocol || (element.name === 'link' && NAMES_A_PAGE.test(keywordOf(document, element, 'rel') ?? '')))
        return;
      const { start } = valueSpan!;
      report({
        at: { start, end: start + protocol.length },
        id: 'hasProtocol',
        facts: { protocol: protocol.trim() },
      });
    },
  }),
});
