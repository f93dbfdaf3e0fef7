import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("require dirname($a) . '/b'; echo($a);"),
    passes("include ($a ?: $b) . '.php';", {}, { unlikePhpcs: 'Without the parentheses the path would change.' }),
    passes('echo ($a) . ($b);', { echo: true }),
  ],
  invalid: [
    fixes("«require_once»( $a . 'b' ); $c = @«include» ($d);", "require_once $a . 'b'; $c = @include $d;"),
    fixes('«echo»($a);', 'echo $a;', { echo: true }),
    reports('«include»(/* c */ $a) == 1;'),
  ],
};
