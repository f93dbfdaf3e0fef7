import strictTypes from '../../../../../../rules/php/correctness/strict-types.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.RequireStrictTypes', {
  warnings: ['Disabled'],
  uses: () => [
    use(strictTypes, { forbid: false }, [
      { id: 'missing', code: 'MissingDeclaration' },
      { id: 'turnedOff', code: 'Disabled' },
    ]),
  ],
});
