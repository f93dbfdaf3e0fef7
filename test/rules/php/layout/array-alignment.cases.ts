import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      "\n$a = [\n    'größe'  => 1,\n    'b'      =>\n        2,\n];\n$b = ['a' => 1, 'bb' => 2];\n$c = [1, 2,\n      3];",
    ),
  ],
  invalid: [
    fixes('\n\t$a = array(1, 2,\n  «3»);', '\n\t$a = array(1, 2,\n\t           3);'),
    fixes("\n$a = ['a' «=>» 1,\n«'bbb'» «=>»  2];", "\n$a = ['a'   => 1,\n      'bbb' => 2];"),
  ],
};
