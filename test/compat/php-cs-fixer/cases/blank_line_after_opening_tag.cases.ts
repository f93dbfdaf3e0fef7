export default {
  valid: ['<?php a();', '<?php\na(); ?>\nx', '<?php\n\n\na();\n'],
  invalid: [
    { code: '<?php\n// why\na();\n', fixed: '<?php\n\n// why\na();\n' },
    { code: '#!/bin/php\n<?php a();\n', fixed: '#!/bin/php\n<?php\n\na();\n' },
  ],
};
