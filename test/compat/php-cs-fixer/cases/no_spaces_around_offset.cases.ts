export default {
  valid: ['<?php $a[\n    1\n]; $b = [ 1 ];'],
  invalid: [
    { code: '<?php $a [ 1 ][ ] = "{$b[ 2 ]}";', fixed: '<?php $a[1][] = "{$b[2]}";' },
    { options: { positions: ['inside'] }, code: '<?php $a [ 1 ];', fixed: '<?php $a [1];' },
  ],
};
