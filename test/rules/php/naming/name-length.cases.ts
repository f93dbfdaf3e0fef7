import { reports, passes } from '../../../support/php-cases.js';

const words = { maxWords: { methods: 3, variables: 2 } };

export default {
  valid: [passes('class A { function readXMLFile() {} function testReadsEveryLine() {} } $_net_sum = 1;', words)],
  invalid: [
    reports('class A { function «readOneXMLFile»(«$a_b_c») {} }', words, {
      messages: ['from 4 words to at most 3', 'from 3 words'],
    }),
    reports('define(«"N"», 1); const NL = 1;', { minCharacters: { constants: 2 } }),
  ],
};
