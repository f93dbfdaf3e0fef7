import { defineRule, type Span } from '../../src/rule-api.js';
import { keywordOf } from '../../src/analysis/html/page.js';

const TOOL =
  /frontpage|dreamweaver|golive|microsoft (?:word|excel|publisher|visual)|mshtml|expression web|(?:word|excel)\.(?:document|sheet)|netobjects|kompozer|nvu\b|(?:open|libre)office|adobe muse|iweb/;
const TOOL_COMMENT =
  /^\s*(?:(?:Instance|Template)(?:Begin|End|Param)|#(?:Begin|End)(?:Template|Editable|LibraryItem)|webbot\b|DWLayout)/;
const TOOL_SCRIPT = /\b(?:MM|FP)_[a-z]\w+(?=\s*\()/;

export default defineRule({
  name: 'html-authoring-tool',
  description:
    'Forbids the generator tags, comments and scripts that editors such as Dreamweaver and FrontPage leave behind. Generated markup is bloated, and hard to maintain by hand.',
  language: 'html',
  messages: { generated: () => 'An authoring tool wrote this. Remove it, and write the markup by hand.' },
  example: { bad: '<head><meta name="generator" content="Adobe GoLive"></head>\n', good: '<head></head>\n' },
  create({ document, report }) {
    const found = (at: Span): void => report({ at, id: 'generated' });

    function checkScript(span: Span): void {
      const match = TOOL_SCRIPT.exec(document.text(span));
      if (match) found({ start: span.start + match.index, end: span.start + match.index + match[0].length });
    }

    return {
      element(element) {
        if (element.name === 'script') checkScript({ start: element.startTag.end, end: element.end });
        if (element.name !== 'meta' || !/^(?:generator|progid)$/.test(keywordOf(document, element, 'name') ?? ''))
          return;
        if (TOOL.test(keywordOf(document, element, 'content') ?? '')) found(element);
      },
      attribute({ name, valueSpan }) {
        if (valueSpan && (name.startsWith('on') || name === 'href')) checkScript(valueSpan);
      },
      comment(comment) {
        if (TOOL_COMMENT.test(document.text(comment.body))) found(comment);
      },
    };
  },
});
