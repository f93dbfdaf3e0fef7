const options = { classes: { DateTime: 'take the clock', 'Old\\*': null } };

export default {
  valid: [
    { code: '<?php namespace A; new DateTime(); \\DateTime(); echo \\DateTime, "DateTime";', options },
    { code: '<?php use Old\\Cart; class DateTime {} new Older\\Cart();', options },
  ],
  invalid: [
    { code: '<?php new «datetime»;', options, messages: [': take the clock.'], fixed: null },
    {
      code: '<?php use Old\\Cart as C; #[«C»] class A extends «C» { use «Old\\Deep\\T»; function f(?«C» $c): «C»|int { «C»::X; } }',
      options,
      fixed: null,
    },
    { code: '<?php namespace Old; try {} catch («Fault») { $a instanceof «\\DateTime»; }', options, fixed: null },
  ],
};
