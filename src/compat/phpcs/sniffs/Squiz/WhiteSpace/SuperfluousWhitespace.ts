import blankLines from '../../../../../../rules/php/layout/blank-lines.js';
import fileEdgeWhitespace from '../../../../../../rules/php/layout/file-edge-whitespace.js';
import lineEndings from '../../../../../../rules/text/line-endings.js';
import trailingWhitespace from '../../../../../../rules/text/trailing-whitespace.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.SuperfluousWhitespace', {
  properties: { ignoreBlankLines: property.boolean(false) },
  uses: ({ ignoreBlankLines }) => [
    use(trailingWhitespace, { blankLines: !ignoreBlankLines }, [
      { id: 'trailingSpace', when: { inOutput: false }, code: 'EndLine' },
    ]),
    // In a file with LF line ends, the sniff takes a CR for white space.
    use(lineEndings, { use: 'lf' }, [{ id: 'oneLine', when: { wanted: 'LF', found: 'CRLF' }, code: 'EndLine' }]),
    use(fileEdgeWhitespace, { edges: ['start', 'end'] }, [
      { id: 'beforeOpenTag', code: 'StartFile' },
      { id: 'afterCloseTag', code: 'EndFile' },
    ]),
    use(
      blankLines,
      { max: 1 },
      ignoreBlankLines ? [] : [{ id: 'tooMany', when: { inFunction: true }, code: 'EmptyLines' }],
    ),
  ],
});
