export default {
  valid: ['<?php f(\n    $a\n); array( 1 ); g(1, );'],
  invalid: [
    { code: '<?php if ( f( ) ) {}', fixed: '<?php if (f()) {}' },
    { options: { space: 'single' }, code: '<?php f($a, g());', fixed: '<?php f( $a, g() );' },
  ],
};
