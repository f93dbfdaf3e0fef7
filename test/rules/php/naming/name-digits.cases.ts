import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class Utf8Reader { const V2 = 1; function getSha256($md5, $base64Text) {} }'),
    passes('class Layer2 {} class Top10List {}', { kinds: [], lookalikes: ['classes'] }),
  ],
  invalid: [
    reports('class «Box2» { public «$line1»; function «csv2Md5»() { «$n3» = 1; } }'),
    reports('class «Scr0ll» {}', { kinds: [], lookalikes: ['classes'] }, { messages: ['taken for a letter'] }),
  ],
};
