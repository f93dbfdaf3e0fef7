export default {
  valid: [String.raw`<?php f('a\\', "it's", 'it\'s "x"', 'it\'s $a', 'it\'s \n');`],
  invalid: [{ code: String.raw`<?php f(«'a = \'b\' \d $ 5'»);`, fixed: String.raw`<?php f("a = 'b' \d $ 5");` }],
};
