import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$f = function () { if ($a) { b(); } };'),
    passes('function f(\n): int {\n}'),
    passes('if ($a) { ?>x<?php }'),
    passes('class A {}', { emptyDeclarations: false }),
    passes('class A\n  {\n}', { alignBrace: false }),
  ],
  invalid: [
    fixes('if ($a) // why\n«{»\n}', 'if ($a) { // why\n}'),
    fixes('class A «{» // why\n}', 'class A // why\n{\n}'),
    fixes('class A\n\n  «{»\n}', 'class A\n{\n}'),
    fixes('$a = match ($b) «{» 1 => 2 «}»;\n', '$a = match ($b) {\n    1 => 2\n};\n'),
  ],
};
