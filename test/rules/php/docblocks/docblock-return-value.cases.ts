import { doc } from '../../../support/docblock-cases.js';
import { passes, reports } from '../../../support/php-cases.js';

const f = (type, body) => `${doc(type)}function f() { ${body} }`;

export default {
  valid: [
    passes(f('@return void', 'return; $a = function () { return 1; };')),
    passes(f('@return Box', 'yield from g();')),
    passes(f('@return Box|void', '')),
    passes(f('@return mixed.', '')),
    passes(f('@return never', 'exit;')),
    passes(`interface A {${doc('@return Box')}function f(); }`),
  ],
  invalid: [
    reports(f('«@return» void', 'yield 1;')),
    reports(f('«@return» Box A box.', '$a = new class { function g() { return 1; } };'), {}, { messages: ['`Box`'] }),
    reports(f('@return Box', 'if ($a) «return»; return $b;')),
  ],
};
