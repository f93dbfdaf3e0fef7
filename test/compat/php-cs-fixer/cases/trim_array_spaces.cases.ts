export default {
  valid: ['<?php [1, ]; list( $a ) = $b[ 0 ];'],
  invalid: [{ code: '<?php [ 1, array( 2 ), [ ] ];', fixed: '<?php [1, array(2), []];' }],
};
