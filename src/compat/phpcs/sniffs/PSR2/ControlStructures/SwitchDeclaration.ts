import keywordCase from '../../../../../../rules/php/syntax/keyword-case.js';
import switchCase from '../../../../../../rules/php/layout/switch-case.js';
import switchFallThrough from '../../../../../../rules/php/correctness/switch-fall-through.js';
import { INDENT, indentUse } from '../../../families/indent.js';
import { defineSniff, use } from '../../../sniff.js';

const LABELS = ['case', 'default'] as const;

export default defineSniff('PSR2.ControlStructures.SwitchDeclaration', {
  properties: { indent: INDENT },
  uses: ({ indent }) => [
    use(switchCase, {}, [
      { id: 'afterKeyword', code: 'SpacingAfterCase' },
      // The sniff looks no further into a case that has braces.
      { id: 'codeBeforeJump', when: { isInBracedCase: false }, code: 'BreakNotNewLine' },
      ...LABELS.flatMap(
        (label) =>
          [
            { id: 'beforeColon', when: { label }, code: `SpaceBeforeColon${label.toUpperCase()}` },
            { id: 'misplacedBody', when: { label }, code: `BodyOnNextLine${label.toUpperCase()}` },
            { id: 'missingColon', when: { label }, code: `WrongOpener${label}` },
            { id: 'bracedBody', when: { label }, code: `WrongOpener${label}`, newCode: 'WrongOpener' },
          ] as const,
      ),
    ]),
    use(
      keywordCase,
      {},
      LABELS.map((keyword) => ({ id: 'notLowerCase', when: { keyword, owner: 'case' }, code: `${keyword}NotLower` })),
    ),
    // The sniff accepts any comment, and does not look at `default`.
    use(switchFallThrough, {}, [
      { id: 'fallsThrough', when: { isDefault: false, hasComment: false }, code: 'TerminatingComment' },
    ]),
    indentUse({ BreakIndent: ({ part, owner }) => part === 'terminator' && owner === 'case' }, { terminators: indent }),
  ],
});
