import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('if ($a) {\n    return;\n}'),
    passes('$a = $b ?? throw $e;'),
    passes('do {\n}\nwhile ($a);', { statements: ['while'] }),
  ],
  invalid: [
    fixes('a();\n// Done.\n«return»;', 'a();\n\n// Done.\nreturn;'),
    fixes('a();\n«/**» b */\n$b = 1;', 'a();\n\n/** b */\n$b = 1;', { statements: ['docblock'] }),
  ],
};
