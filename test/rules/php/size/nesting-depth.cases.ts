import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('if ($a) {} elseif ($b) {} else if ($c) { f(function () { while ($d) {} }); }', { max: 1 })],
  invalid: [
    reports(
      'foreach ($a as $b) { switch ($b) { case 1: try {} catch (A) { «if» ($c) { if ($d) {} } elseif ($e) {} } } }',
    ),
  ],
};
