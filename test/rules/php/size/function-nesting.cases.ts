import { loud, quiet } from '../../../support/php-cases.js';

const options = { warnAbove: 1, max: 2 };

export default {
  valid: [quiet('function f() { if ($a) { g(); } else { g(); } } if ($a) { if ($b) { g(); } }', options)],
  invalid: [
    loud('«function» f() { switch ($a) { case 1: { g(); } } }', options, { messages: ['nests 2 deep'] }),
    loud('«function» f() { if ($a): while ($b) { g(); } endif; }', options, {
      phpcs: ['Generic.Metrics.NestingLevel.TooHigh'],
    }),
    loud('«function» f() { try { g(function () { if ($a) { g(); } }); } finally {} }', options, {
      phpcs: ['Generic.Metrics.NestingLevel.MaxExceeded'],
    }),
  ],
};
