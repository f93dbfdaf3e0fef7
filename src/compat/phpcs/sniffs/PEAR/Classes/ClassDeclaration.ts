import { classBraceUse, isClassBrace } from '../../../families/classes.js';
import { indentUse } from '../../../families/indent.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff('PEAR.Classes.ClassDeclaration', {
  warnings: ['MissingBrace'],
  otherCodes: ['MissingBrace'],
  uses: () => [classBraceUse(), indentUse({ SpaceBeforeBrace: isClassBrace })],
});
