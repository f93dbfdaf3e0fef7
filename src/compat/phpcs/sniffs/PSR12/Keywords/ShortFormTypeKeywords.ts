import shortTypeNames from '../../../../../../rules/php/syntax/short-type-names.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Keywords.ShortFormTypeKeywords', {
  uses: () => [use(shortTypeNames, {}, [{ id: 'longCast', when: { short: ['int', 'bool'] }, code: 'LongFound' }])],
});
