import typeCase from '../../../../../../rules/php/syntax/type-case.js';
import { defineSniff, use } from '../../../sniff.js';

const CODES = {
  parameter: 'ParamTypeFound',
  return: 'ReturnTypeFound',
  property: 'PropertyTypeFound',
  cast: 'TypeCastFound',
};

export default defineSniff('Generic.PHP.LowerCaseType', {
  // The sniff overlooks arrow functions, and does not know the type `true`.
  uses: () => [
    use(
      typeCase,
      {},
      Object.entries(CODES).map(([where, code]) => ({
        id: 'notLowerCase',
        when: ({ type, place, isOfArrowFunction }) => place === where && type !== 'true' && !isOfArrowFunction,
        code,
      })),
    ),
  ],
});
