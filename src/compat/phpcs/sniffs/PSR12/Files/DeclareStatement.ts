import declareSpacing from '../../../../../../rules/php/layout/declare-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Files.DeclareStatement', {
  otherCodes: ['CloseTagOnNewLine'],
  uses: () => [
    use(declareSpacing, {}, [
      { id: 'afterKeyword', code: 'SpaceFoundAfterDeclare' },
      { id: 'beforeName', code: 'SpaceFoundBeforeDirective' },
      { id: 'afterName', code: 'SpaceFoundAfterDirective' },
      { id: 'beforeValue', code: 'SpaceFoundBeforeDirectiveValue' },
      { id: 'afterValue', code: 'SpaceFoundAfterDirectiveValue' },
      { id: 'beforeSemicolon', code: 'SpaceFoundBeforeSemicolon' },
      { id: 'notLowerCase', code: 'DirectiveNotLowercase' },
      { id: 'beforeBrace', code: 'ExtraSpaceFoundAfterBracket' },
      { id: 'codeAfterBrace', code: 'CodeFoundAfterCurlyBracket' },
      { id: 'closerMisplaced', when: { startsLine: true }, code: 'CloseBracketNotAligned' },
      { id: 'closerMisplaced', when: { startsLine: false }, code: 'CurlyBracketNotOnNewLine' },
    ]),
  ],
});
