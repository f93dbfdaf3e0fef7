import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('class Utf8Reader { const V2 = 1; function getSha256($md5, $base64Text) {} }'),
    quiet('class Layer2 {} class Top10List {}', { kinds: [], lookalikes: ['classes'] }),
  ],
  invalid: [
    loud('class «Box2» { public «$line1»; function «csv2Md5»() { «$n3» = 1; } }'),
    loud('class «Scr0ll» {}', { kinds: [], lookalikes: ['classes'] }, { messages: ['taken for a letter'] }),
  ],
};
