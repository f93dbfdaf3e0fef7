import braceStyle from '../../../../../../rules/php/layout/brace-style.js';
import {
  FUNCTION_BRACE_PROPERTIES,
  checkedBodies,
  placeOptions,
  settingsForClosures,
} from '../../../families/function-braces.js';
import { indentUse } from '../../../families/indent.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Functions.OpeningFunctionBraceBsdAllman', {
  properties: FUNCTION_BRACE_PROPERTIES,
  settingsFor: settingsForClosures,
  uses(checked) {
    const body = checkedBodies(checked);
    return [
      use(braceStyle, placeOptions(checked, 'next-line'), [
        { id: 'notBelow', when: { body }, code: 'BraceOnSameLine' },
        { id: 'tooFarBelow', when: { body }, code: 'BraceSpacing' },
        { id: 'codeAfter', when: { body }, code: 'ContentAfterBrace' },
      ]),
      indentUse({ BraceIndent: ({ part, owner }) => part === 'openingBrace' && body.some((kind) => kind === owner) }),
    ];
  },
});
