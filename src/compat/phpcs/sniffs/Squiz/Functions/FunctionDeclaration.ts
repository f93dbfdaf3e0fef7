import functionSpacing from '../../../../../../rules/php/layout/function-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Functions.FunctionDeclaration', {
  // The sniff matches patterns, and has none with `&` or a return type.
  uses: () => [
    use(functionSpacing, {}, [
      { id: 'afterKeyword', when: { byReference: false }, code: 'Found' },
      { id: 'breakAfterName', when: { byReference: false }, code: 'Found' },
      { id: 'beforeParameters', when: { byReference: false, isBelowName: false }, code: 'Found' },
      { id: 'beforeSemicolon', when: { byReference: false, hasReturnType: false, isOnFirstLine: true }, code: 'Found' },
    ]),
  ],
});
