export default {
  valid: ['<?php $a\n    .$b. 1;'],
  invalid: [
    { code: "<?php $a . 'b' . // why\n$c;", fixed: "<?php $a.'b'. // why\n$c;" },
    { options: { spacing: 'one' }, code: "<?php $a.'b'  .$c;", fixed: "<?php $a . 'b' . $c;" },
  ],
};
