export default {
  valid: ['<?php\n//\n//  A\n/**A*/ /*A\n*/'],
  invalid: [{ code: '<?php\n//A\n#B\n/*C*/ /* D  */', fixed: '<?php\n// A\n# B\n/* C */ /* D */' }],
};
