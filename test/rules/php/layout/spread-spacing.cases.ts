import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'f(...$a); f(... ); function g(&...$b) {}',
      {},
      {
        unlikePhpcs: {
          'SlevomatCodingStandard.Operators.SpreadOperatorSpacing': 'It also checks the dots that make a closure.',
        },
      },
    ),
    passes(
      'f(... // why\n$a);',
      { mayBreak: true },
      {
        unlikePhpcs: {
          'SlevomatCodingStandard.Operators.SpreadOperatorSpacing': 'It counts the spaces before a comment.',
        },
      },
    ),
  ],
  invalid: [
    fixes(
      'f(«...» $a); [«...»\n$b]; function g(«...» $c) {}',
      'f(...$a); [...$b]; function g(...$c) {}',
      {},
      {
        unlikePhpcs: {
          'SlevomatCodingStandard.Operators.SpreadOperatorSpacing': 'It takes a line break for one space.',
        },
      },
    ),
    fixes('f(«...»$a, «...» $b);', 'f(...  $a, ...  $b);', { spaces: 2 }),
    reports(
      'f(«...»/* why */$a);',
      {},
      {
        unlikePhpcs: {
          'SlevomatCodingStandard.Operators.SpreadOperatorSpacing': 'It counts the spaces before a comment.',
        },
      },
    ),
  ],
};
