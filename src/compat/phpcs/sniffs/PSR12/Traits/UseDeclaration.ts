import traitRules from '../../../../../../rules/php/layout/trait-rules.js';
import traitUse from '../../../../../../rules/php/layout/trait-use.js';
import type { GapFacts } from '../../../../../analysis/layout/gaps.js';
import { defineSniff, use } from '../../../sniff.js';

const isAs = ({ token }: GapFacts): boolean => token.toLowerCase() === 'as';
const isInsteadof = ({ token }: GapFacts): boolean => token.toLowerCase() === 'insteadof';

export default defineSniff('PSR12.Traits.UseDeclaration', {
  uses: () => [
    use(traitUse, {}, [
      { id: 'afterUse', code: 'SpaceAfterUse' },
      { id: 'severalTraits', code: 'MultipleImport' },
      { id: 'notAtTop', code: 'UseAfterBrace' },
      { id: 'notAfterBrace', code: 'UseAfterBrace' },
      { id: 'notGrouped', code: 'NotGrouped' },
      { id: 'sharedLine', code: 'SpacingBeforeImport' },
      { id: 'blankLineAtEnd', code: 'BlankLineAfterLastUse' },
      { id: 'noBlankLineAfter', code: 'NoBlankLineAfterUse' },
    ]),
    use(traitRules, {}, [
      { id: 'beforeComma', code: 'SpaceBeforeComma' },
      { id: 'afterComma', code: 'SpaceAfterComma' },
      { id: 'beforeBrace', when: { isBelowUse: true }, code: 'OpenBraceNewLine' },
      { id: 'beforeBrace', code: 'SpaceBeforeOpeningBrace' },
      { id: 'firstRuleMisplaced', code: 'SpaceAfterOpeningBrace' },
      { id: 'closerMisplaced', code: 'SpaceBeforeClosingBrace' },
      { id: 'beforeKeyword', when: isAs, code: 'SpaceBeforeAs' },
      { id: 'afterKeyword', when: isAs, code: 'SpaceAfterAs' },
      { id: 'beforeKeyword', when: isInsteadof, code: 'SpaceBeforeInsteadof' },
      { id: 'afterKeyword', when: isInsteadof, code: 'SpaceAfterInsteadof' },
      { id: 'beforeSemicolon', code: 'SpaceBeforeSemicolon' },
      { id: 'sharedLine', code: 'ConflictSameLine' },
    ]),
  ],
});
