import braceStyle from '../../../../../../rules/php/layout/brace-style.js';
import {
  FUNCTION_BRACE_PROPERTIES,
  checkedBodies,
  placeOptions,
  settingsForClosures,
} from '../../../families/function-braces.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Functions.OpeningFunctionBraceKernighanRitchie', {
  properties: FUNCTION_BRACE_PROPERTIES,
  settingsFor: settingsForClosures,
  uses(checked) {
    const body = checkedBodies(checked);
    return [
      use(braceStyle, placeOptions(checked, 'same-line'), [
        { id: 'notBeside', when: { body }, code: 'BraceOnNewLine' },
        { id: 'spaceBefore', when: { body }, code: 'SpaceBeforeBrace' },
        { id: 'codeAfter', when: { body, isBeforeCloseTag: false }, code: 'ContentAfterBrace' },
      ]),
    ];
  },
});
