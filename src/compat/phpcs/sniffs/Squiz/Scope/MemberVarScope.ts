import visibility from '../../../../../../rules/php/syntax/visibility.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Scope.MemberVarScope', {
  uses: () => [
    use(visibility, { besideSet: true }, [
      { id: 'missingVisibility', when: { member: 'property' }, code: 'Missing' },
      { id: 'missingForReading', code: 'AsymReadMissing' },
    ]),
  ],
});
