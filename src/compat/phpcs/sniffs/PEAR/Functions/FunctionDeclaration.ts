import { declarationUses } from '../../../families/declarations.js';
import { INDENT } from '../../../families/indent.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff('PEAR.Functions.FunctionDeclaration', {
  properties: { indent: INDENT },
  uses: ({ indent }) => declarationUses({ indent, multiLine: ['wrapped', 'split'] }),
});
