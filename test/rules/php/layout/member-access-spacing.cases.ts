import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('A\n    ::class;'), passes('$a\n    ->b()?->c::D;')],
  invalid: [
    fixes(
      'A\n««::»»\nclass;',
      'A::class;',
      { classMayBreak: false },
      {
        phpcs: ['Before', 'After'].flatMap((side) =>
          ['Squiz', 'WordPress'].map((standard) => `${standard}.WhiteSpace.ObjectOperatorSpacing.${side}`),
        ),
      },
    ),
    fixes('$a ««->»» b«::» C;', '$a->b::C;'),
    fixes('$a\n    «?->»b;', '$a?->b;', { mayBreak: false }),
  ],
};
