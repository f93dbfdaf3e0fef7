import staticThis from '../../../../../../rules/php/correctness/static-this.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Scope.StaticThisUsage', {
  uses: () => [use(staticThis, {}, [{ id: 'thisInStatic', code: 'Found' }])],
});
