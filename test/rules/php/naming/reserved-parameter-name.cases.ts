import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f($classes, $value) { $default = function () use ($list) {}; }')],
  invalid: [
    reports(
      'function f(«$default», array &«$Array») {} fn (...«$resource») => 1;',
      {},
      {
        phpcs: ['default', 'array', 'resource'].map(
          (word) => `Universal.NamingConventions.NoReservedKeywordParameterNames.${word}Found`,
        ),
      },
    ),
    reports('class A { function __construct(private «$class») {} }'),
  ],
};
