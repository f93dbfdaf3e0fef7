import docblockDeclaredTypes from '../../../../../../rules/php/docblocks/docblock-declared-types.js';
import docblockLongTypes from '../../../../../../rules/php/docblocks/docblock-long-types.js';
import docblockParamAlignment from '../../../../../../rules/php/docblocks/docblock-param-alignment.js';
import docblockReturnValue from '../../../../../../rules/php/docblocks/docblock-return-value.js';
import docblockTagSentences from '../../../../../../rules/php/docblocks/docblock-tag-sentences.js';
import { callableOptions, FUNCTION_PROPERTIES, functionUses } from '../../../families/docblocks.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.FunctionComment', {
  properties: { ...FUNCTION_PROPERTIES, skipIfInheritdoc: property.boolean(false) },
  uses({ minimumVisibility, specialMethods, skipIfInheritdoc }) {
    const callables = callableOptions(minimumVisibility, skipIfInheritdoc);
    return [
      ...functionUses('Squiz', callables, specialMethods),
      use(docblockParamAlignment, { ...callables, descriptions: true, continuation: false }, [
        { id: 'afterType', code: 'SpacingAfterParamType' },
        { id: 'afterName', code: 'SpacingAfterParamName' },
      ]),
      use(docblockTagSentences, callables, [
        { id: 'noCapital', when: { tag: 'param' }, code: 'ParamCommentNotCapital' },
        { id: 'noFullStop', when: { tag: 'param' }, code: 'ParamCommentFullStop' },
        { id: 'noCapital', when: { tag: 'throws', isLowerCase: true }, code: 'ThrowsNotCapital' },
        { id: 'noFullStop', when: { tag: 'throws' }, code: 'ThrowsNoFullStop' },
        { id: 'noCause', code: 'EmptyThrows' },
      ]),
      use(docblockReturnValue, callables, [
        { id: 'voidWithValue', code: 'InvalidReturnVoid' },
        { id: 'neverReturns', code: 'InvalidNoReturn' },
        { id: 'emptyReturn', code: 'InvalidReturnNotVoid' },
      ]),
      use(docblockLongTypes, { ...callables, tags: ['param', 'return'] }, [
        { id: 'otherSpelling', when: { tag: 'param' }, code: 'IncorrectParamVarName' },
        { id: 'otherSpelling', when: { tag: 'return' }, code: 'InvalidReturn' },
      ]),
      use(docblockDeclaredTypes, callables, [
        { id: 'undeclared', when: { isScalar: true }, code: 'ScalarTypeHintMissing' },
        { id: 'undeclared', when: { isScalar: false }, code: 'TypeHintMissing' },
        { id: 'otherType', when: { isDeclarable: true }, code: 'IncorrectTypeHint' },
        { id: 'otherType', when: { isDeclarable: false }, code: 'InvalidTypeHint' },
      ]),
    ];
  },
});
