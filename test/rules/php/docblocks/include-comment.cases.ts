import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('\n// Rates\nrequire "a";\n/* Zones */\n$a = [\ninclude "b"];\nrequire "c"; // Labels'),
    passes('include "head.php" ?><p>Text</p>'),
  ],
  invalid: [
    reports(
      '\n// Rates\nrequire "a";\n«require» "b";\nf(); // Other\n$c = «include_once» "c";\n// Far\n\n«include» "d";',
    ),
  ],
};
