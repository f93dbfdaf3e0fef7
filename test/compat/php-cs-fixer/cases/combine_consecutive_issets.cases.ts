export default {
  valid: ['<?php f(!isset($a) && isset($b), isset($a) || isset($b)); return isset($a) && isset($b);'],
  invalid: [
    {
      code: '<?php if ($c && isset($a) && isset($b)) {}',
      fixed: '<?php if ($c && isset($a, $b)  ) {}',
      withoutFix: true,
    },
  ],
};
