import typeCase from '../../../../../../rules/php/syntax/type-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.LowerCaseType', {
  uses: () => [
    use(typeCase, {}, [
      { id: 'notLowerCase', when: { place: 'parameter' }, code: 'ParamTypeFound' },
      { id: 'notLowerCase', when: { place: 'return' }, code: 'ReturnTypeFound' },
      { id: 'notLowerCase', when: { place: 'property' }, code: 'PropertyTypeFound' },
      { id: 'notLowerCase', when: { place: 'constant' }, code: 'ConstantTypeFound' },
      { id: 'notLowerCase', when: { place: 'cast' }, code: 'TypeCastFound' },
    ]),
  ],
});
