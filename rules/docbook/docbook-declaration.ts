import { defineRule } from '../../src/rule-api.js';

const WANTED = /^<\?xml\s+version\s*=\s*(["'])1\.0\1\s+encoding\s*=\s*(["'])UTF-8\2/i;

export default defineRule({
  name: 'docbook-declaration',
  description:
    'Requires each file of a manual to start with the XML declaration for version 1.0 and UTF-8. Editors and the build then agree on the encoding.',
  language: 'xml',
  messages: { missing: () => 'Start the file with `<?xml version="1.0" encoding="UTF-8"?>`.' },
  example: {
    bad: '<para>Seats are numbered.</para>\n',
    good: '<?xml version="1.0" encoding="UTF-8"?>\n<para>Seats are numbered.</para>\n',
  },
  create: ({ document, report }) => ({
    root() {
      const declaration = document.roots.find(({ kind }) => kind === 'declaration');
      if (declaration && WANTED.test(document.text(declaration))) return;
      report({ at: declaration ?? { start: 0, end: 0 }, id: 'missing' });
    },
  }),
});
