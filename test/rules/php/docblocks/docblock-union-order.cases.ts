import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** @var string|int|null $a null|int */')],
  invalid: [
    fixes('/** @var list<«null | int»> */', '/** @var list<int|null> */'),
    fixes('/** @var «Zone|\\Cart|null|bool» */', '/** @var null|bool|\\Cart|Zone */', {
      nullPosition: 'first',
      alphabetical: true,
    }),
  ],
};
