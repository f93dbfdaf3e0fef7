import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("[0 => 'a', 1 => -1]; [1 => 'a', 5 => 'b']; [403 => 'a', 404 => 'b']; $a[$b - 1]; array_slice($a, -1);"),
  ],
  invalid: [
    reports("[«-1» => 'a']; $a[«-2»] = 1;"),
    reports("[«1» => 'a', 'b', 3 => 'c'];", {}, { messages: ['at 0'] }),
  ],
};
