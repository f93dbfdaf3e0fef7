import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      "\n$a = [\n    'größe'  => 1,\n    'b'      =>\n        2,\n];\n$b = ['a' => 1, 'bb' => 2];\n$c = [1, 2,\n      3];",
    ),
  ],
  invalid: [
    mended('\n\t$a = array(1, 2,\n  «3»);', '\n\t$a = array(1, 2,\n\t           3);'),
    mended("\n$a = ['a' «=>» 1,\n«'bbb'» «=>»  2];", "\n$a = ['a'   => 1,\n      'bbb' => 2];"),
  ],
};
