export default {
  valid: ['<?php while (1) { switch ($a) { case 1: continue 2; } }', '<?php switch ($a): case 1: continue; endswitch;'],
  invalid: [
    {
      code: '<?php switch ($a) { case 1: continue; case 2: while (1) { continue 2; } }',
      fixed: '<?php switch ($a) { case 1: break; case 2: while (1) { break 2; } }',
    },
  ],
};
