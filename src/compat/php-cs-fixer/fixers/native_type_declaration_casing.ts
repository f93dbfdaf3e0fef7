import typeCase from '../../../../rules/php/syntax/type-case.js';
import { defineFixer, use } from '../fixer.js';

const LITERALS = ['true', 'false', 'null'];

export default defineFixer('native_type_declaration_casing', {
  uses: (_, others) => [
    use(typeCase, {}, [
      {
        id: 'notLowerCase',
        when: ({ type, place }) =>
          place !== 'cast' && !(others.optionsOf('constant_case')?.case === 'upper' && LITERALS.includes(type)),
      },
    ]),
  ],
});
