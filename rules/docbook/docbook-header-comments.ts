import { defineRule, option } from '../../src/rule-api.js';
import { nameOf } from '../../src/analysis/docbook/tags.js';

const LANGUAGE_FOLDER = /(?:^|\/)(?:manual|docs?|documentation)\/([a-z]{2}(?:[-_][A-Za-z]{2,4})?)\//;

export default defineRule({
  name: 'docbook-header-comments',
  description:
    'Requires a `Reviewed:` comment before the root element, and in a translation also an `EN-Revision:` comment. Tools find unreviewed and outdated files by them. The language is the folder below `manual`, `doc`, `docs` or `documentation`.',
  language: 'xml',
  options: { original: option.string('en', 'The language folder that the others are translated from.') },
  messages: {
    noReviewed: () => 'Add `<!-- Reviewed: no -->` before the root element.',
    noRevision: () => 'Name the revision that this translation follows, as in `<!-- EN-Revision: 1200 -->`.',
  },
  example: {
    bad: '<para>Seats are numbered.</para>\n',
    good: '<!-- Reviewed: no -->\n<para>Seats are numbered.</para>\n',
  },
  create: ({ document, path, options, report }) => ({
    root(root) {
      const header = document.roots.filter((node) => node.kind === 'comment' && node.start < root.start);
      const has = (pattern: RegExp): boolean => header.some((comment) => pattern.test(document.text(comment)));
      const at = document.roots.find(({ kind }) => kind === 'declaration') ?? nameOf(root);
      if (!has(/^<!--\s*Reviewed:\s*\w/)) report({ at, id: 'noReviewed' });

      const language = LANGUAGE_FOLDER.exec(path)?.[1];
      const isTranslation = language && language !== options.original && language.slice(0, 2) !== options.original;
      if (isTranslation && !has(/^<!--\s*EN-Revision:\s*(?:\d+|[\da-f]{7,40})\b/)) {
        report({ at, id: 'noRevision' });
      }
    },
  }),
});
