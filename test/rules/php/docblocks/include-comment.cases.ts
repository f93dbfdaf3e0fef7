import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('\n// Rates\nrequire "a";\n/* Zones */\n$a = [\ninclude "b"];\nrequire "c"; // Labels'),
    quiet('include "head.php" ?><p>Text</p>'),
  ],
  invalid: [
    loud('\n// Rates\nrequire "a";\n«require» "b";\nf(); // Other\n$c = «include_once» "c";\n// Far\n\n«include» "d";'),
  ],
};
