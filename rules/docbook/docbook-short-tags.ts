import { defineRule, type Span } from '../../src/rule-api.js';
import { spanOf } from '../../src/analysis/docbook/listings.js';

/** A name after `<?` makes a processing instruction, unless it starts PHP code. */
const SHORT_TAG =
  /(?<!\()(?:<|&lt;)\?(?:=|(?=[\s$]|$|(?:echo|print|if|foreach|while|end\w+)\b)(?! (?:extends|super) ))/g;

export default defineRule({
  name: 'docbook-short-tags',
  description:
    'Forbids the short tags `<?` and `<?=`, in listings and in the text. Readers copy examples, and a server may have short tags turned off.',
  language: 'xml',
  messages: { shortTag: ({ full }: { full: string }) => `Write \`${full}\`, not a short tag.` },
  example: {
    bad: '<programlisting><![CDATA[<b><?= $seat ?></b>]]></programlisting>\n',
    good: '<programlisting><![CDATA[<b><?php echo $seat ?></b>]]></programlisting>\n',
  },
  create({ document, report }) {
    function check(span: Span): void {
      const text = document.text(span);
      if (!text.includes('?')) return;
      for (const match of text.matchAll(SHORT_TAG)) {
        const full = match[0].endsWith('=') ? '<?php echo' : '<?php';
        report({ at: spanOf(span, match), id: 'shortTag', facts: { full } });
      }
    }

    return {
      element({ children }) {
        for (const child of children) if (child.kind === 'text' || child.kind === 'cdata') check(child);
      },
    };
  },
});
