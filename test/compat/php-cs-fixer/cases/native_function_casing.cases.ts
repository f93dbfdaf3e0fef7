export default {
  valid: ['<?php MyLength(1); $a->Count(); A\\Count(1);'],
  invalid: [{ code: '<?php Is_Array(\\COUNT($a));', fixed: '<?php is_array(\\count($a));' }],
};
