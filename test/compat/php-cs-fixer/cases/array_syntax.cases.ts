export default {
  valid: ['<?php $a = [1];'],
  invalid: [
    { code: '<?php $a = array(1, array());', fixed: '<?php $a = [1, []];' },
    { options: { syntax: 'long' }, code: '<?php $a = [1];', fixed: '<?php $a = array(1);' },
  ],
};
