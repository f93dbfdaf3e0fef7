import { reports } from '../../../support/markup-cases.js';

export default {
  valid: ["{tag($a, -2)}{tag($a, 60 * 5)}{date('Y')}{date($a, $b)}{dsubstr(f($a, 1), $n, '..')}{$a->date()}"],
  invalid: [
    reports('{«date($t[edittime])»}{«date(time(), $format)»}'),

    reports('{«tag()»}{«tag($a, 1.5)»}{«tag($a, -9)»}{«tag($a, 1, 2)»}'),
    reports('{«dsubstr($a)»}{«dsubstr(9, $a)»}'),
    reports("{php echo «date(time(), 'Y')»;}"),
  ],
};
