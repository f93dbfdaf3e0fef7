import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('count($a);'),
    passes('namespace A; function count() {} count();'),
    passes('namespace A; \\curl_init();', { sets: ['built-in'], strict: true }),
  ],
  invalid: [
    reports('namespace A; «count»($a);'),
    fixes('«\\trim»($a);', 'trim($a);', { strict: true }),
    reports('namespace A; f(«E_ALL», B);', { of: 'constants', sets: ['built-in'] }),
  ],
};
