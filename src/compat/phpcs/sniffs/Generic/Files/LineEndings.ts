import lineEndings from '../../../../../../rules/text/line-endings.js';
import { defineSniff, property, use } from '../../../sniff.js';

/** A ruleset spells them with backslashes. */
const LINE_ENDS = new Map<string, 'lf' | 'crlf' | 'cr'>([
  ['\\n', 'lf'],
  ['\\r\\n', 'crlf'],
  ['\\r', 'cr'],
]);

export default defineSniff('Generic.Files.LineEndings', {
  properties: {
    eolChar: property.text('\\n', { samples: ['\\r\\n', '\\r'], supports: (value) => LINE_ENDS.has(value) }),
  },
  uses: ({ eolChar }) => [
    use(lineEndings, { use: LINE_ENDS.get(eolChar) ?? 'lf' }, [
      { id: 'wholeFile', when: { hasPhpTag: true }, code: 'InvalidEOLChar' },
    ]),
  ],
});
