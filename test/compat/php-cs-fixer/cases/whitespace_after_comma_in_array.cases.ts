export default {
  valid: ['<?php [1,   f(2,3)];'],
  invalid: [
    { code: '<?php [1,array(2,3)];', fixed: '<?php [1, array(2, 3)];' },
    { options: { ensure_single_space: true }, code: '<?php [1,   2,  // two\n3];', fixed: '<?php [1, 2,  // two\n3];' },
  ],
};
