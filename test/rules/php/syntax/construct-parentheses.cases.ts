import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet("require dirname($a) . '/b'; include ($a ?: $b) . '.php'; echo($a);"),
    quiet('echo ($a) . ($b);', { echo: true }),
  ],
  invalid: [
    mended("«require_once»( $a . 'b' ); $c = @«include» ($d);", "require_once $a . 'b'; $c = @include $d;"),
    mended('«echo»($a);', 'echo $a;', { echo: true }),
    loud('«include»(/* c */ $a) == 1;'),
  ],
};
