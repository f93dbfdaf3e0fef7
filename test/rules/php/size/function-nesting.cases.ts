import { reports, passes } from '../../../support/php-cases.js';

const options = { warnAbove: 1, max: 2 };

export default {
  valid: [passes('function f() { if ($a) { g(); } else { g(); } } if ($a) { if ($b) { g(); } }', options)],
  invalid: [
    reports('«function» f() { switch ($a) { case 1: { g(); } } }', options, { messages: ['nests 2 deep'] }),
    reports('«function» f() { if ($a): while ($b) { g(); } endif; }', options, {
      phpcs: ['Generic.Metrics.NestingLevel.TooHigh'],
    }),
    reports('«function» f() { try { g(function () { if ($a) { g(); } }); } finally {} }', options, {
      phpcs: ['Generic.Metrics.NestingLevel.MaxExceeded'],
    }),
  ],
};
