export default {
  valid: ['<?php [f(1 , 2), <<<A\nA\n, 3];'],
  invalid: [{ code: '<?php [1 , 2\n, 3];', fixed: '<?php [1, 2, 3];' }],
};
