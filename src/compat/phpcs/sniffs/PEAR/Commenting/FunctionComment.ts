import docblockParamAlignment from '../../../../../../rules/php/docblocks/docblock-param-alignment.js';
import { callableOptions, FUNCTION_PROPERTIES, functionUses } from '../../../families/docblocks.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PEAR.Commenting.FunctionComment', {
  properties: FUNCTION_PROPERTIES,
  uses({ minimumVisibility, specialMethods }) {
    const callables = callableOptions(minimumVisibility, false);
    return [
      ...functionUses('PEAR', callables, specialMethods),
      use(docblockParamAlignment, { ...callables, descriptions: true, continuation: true }, [
        { id: 'afterType', code: 'SpacingAfterParamType' },
        { id: 'afterName', code: 'SpacingAfterParamName' },
        { id: 'continuation', when: ({ found, wanted }) => found < wanted, code: 'ParamCommentAlignment' },
        { id: 'continuation', when: ({ found, wanted }) => found > wanted, code: 'ParamCommentAlignmentExceeded' },
      ]),
    ];
  },
});
