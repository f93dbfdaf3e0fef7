import blockPadding from '../../../../../../rules/php/layout/block-padding.js';
import closingBrace from '../../../../../../rules/php/layout/closing-brace.js';
import { classBraceUse, classHeaderUse, isClassBrace } from '../../../families/classes.js';
import { INDENT, indentUse } from '../../../families/indent.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR2.Classes.ClassDeclaration', {
  properties: { indent: INDENT },
  warnings: ['MissingBrace'],
  otherCodes: ['MissingBrace', 'SpaceAfterName'],
  uses: ({ indent }) => [
    classBraceUse(),
    classHeaderUse(false),
    use(blockPadding, {}, [{ id: 'blankAtEnd', when: { body: 'class' }, code: 'CloseBraceAfterBody' }]),
    use(closingBrace, {}, [
      { id: 'codeBefore', when: { body: 'class', isEmpty: false }, code: 'CloseBraceAfterBody' },
      { id: 'codeAfter', when: { body: 'class', hasStatement: true }, code: 'CloseBraceSameLine' },
    ]),
    indentUse(
      {
        SpaceBeforeBrace: isClassBrace,
        InterfaceWrongIndent: ({ part, owner }) => part === 'interface' && owner === 'class',
      },
      { interfaces: indent },
    ),
  ],
});
