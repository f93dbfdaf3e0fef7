import { reports, passes } from '../../../support/php-cases.js';

const options = { warnAbove: 2, max: 4 };

export default {
  valid: [passes('function f(?int $a) { if ($a && $b) {} else {} }', options)],
  invalid: [
    reports('«function» f() { if ($a) {} elseif ($b) {} }', options, {
      messages: ['of 3'],
      phpcs: ['Generic.Metrics.CyclomaticComplexity.TooHigh'],
    }),
    reports('«function» f() { do { $a?->b ?? match ($c) { 1, 2 => 3, default => 4 }; } while ($d); }', options, {
      messages: ['of 6'],
      phpcs: ['Generic.Metrics.CyclomaticComplexity.MaxExceeded'],
    }),
  ],
};
