import { defineRule, isComment, Token } from '../../../src/rule-api.js';

const MARKER = /^(?:<{7}(?= HEAD)|={7}$|>{7}(?= ))/gm;

export default defineRule({
  name: 'conflict-markers',
  description:
    "Forbids git's conflict markers in comments, heredocs and markup. PHP accepts them there, so half a merge can reach users. Markers in code are a syntax error already.",
  language: 'php',
  messages: {
    marker: ({ marker }: { marker: string }) =>
      `\`${marker}\` marks an unresolved merge conflict. Keep the right lines and remove the markers.`,
  },
  example: {
    bad: '<?php /* page */ ?>\n<<<<<<< HEAD\n<p>Paid</p>\n=======\n<p>Settled</p>\n>>>>>>> wording\n',
    good: '<?php /* page */ ?>\n<p>Paid</p>\n',
  },
  create: ({ document: { tokens }, source: { text }, report }) => ({
    file() {
      if (!text.includes('<<<<<<<') && !text.includes('\n=======') && !text.includes('>>>>>>>')) return;
      for (const { 0: marker, index: start } of text.matchAll(MARKER)) {
        const token = tokens.at(start);
        const kind = tokens.kind(token);
        const isInHeredoc = tokens.kind(tokens.enclosing(token)) === Token.HeredocStart;
        if (isComment(kind) || kind === Token.InlineHtml || isInHeredoc)
          report({ at: { start, end: start + marker.length }, id: 'marker', facts: { marker } });
      }
    },
  }),
});
