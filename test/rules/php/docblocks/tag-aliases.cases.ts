import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** @Type @types a@type.example @A("@type") */')],
  invalid: [fixes('/** «@Type» int */', '/** @var int */', { matchCase: false })],
};
