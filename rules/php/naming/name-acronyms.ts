import { defineRule, option, quoteWhole } from '../../../src/rule-api.js';
import { CAMEL_CAPS, camelCapsCodes } from '../../../src/analysis/names/naming-sniffs.js';
import { describe, judgeNames, kindsOption } from '../../../src/analysis/names/symbols.js';

const ACRONYM = /([A-Z])([A-Z]+(?![a-z]))/g;

export default defineRule({
  name: 'name-acronyms',
  description: 'Writes an acronym inside a name as a word, with one capital.',
  language: 'php',
  options: {
    kinds: kindsOption(['classes', 'functions', 'methods']),
    singleLetters: option.boolean(true, 'Allows two capitals in a row where one is a word, as in `getXAxis`.'),
  },
  example: { bad: '<?php\nclass PDFInvoice {}\n', good: '<?php\nclass PdfInvoice {}\n' },
  phpcs: {
    [CAMEL_CAPS]: {
      options: { kinds: ['functions', 'methods'], singleLetters: false },
      properties: {
        strict: (value) => ({ kinds: /true|1/i.test(String(value)) ? (['functions', 'methods'] as const) : [] }),
      },
    },
  },
  create: (context) =>
    judgeNames(context, context.options.kinds, (symbol) => {
      const { kind, name } = symbol;
      if (!/[A-Z]{2}/.test(name)) return undefined;
      // A name in quite another style is for `naming` to report.
      const startsWithCapital = kind === 'classes' || kind === 'namespaces' || kind === 'enumCases';
      if (!startsWithCapital && !/^_*[a-z][a-zA-Z\d]*$/.test(name)) return undefined;
      const spelled = name.replace(ACRONYM, (_, first: string, rest: string) => first + rest.toLowerCase());
      if (spelled === name && context.options.singleLetters) return undefined;
      return {
        message:
          spelled === name
            ? `Rename the ${describe(symbol)} so that no two capitals stand together.`
            : `Write the acronym in the ${describe(symbol)} as a word: ${quoteWhole(spelled)}.`,
        phpcs: camelCapsCodes(context.document, symbol),
      };
    }),
});
