import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('\n/** A. */\n#[B(\n\n1)]\nfunction f() {}\n/** C. */\nfinal class C {}\n// D.\n\nfunction d() {}'),
    passes('class A {\n/** B. */\n\nprivate function b() {} }', { minimumVisibility: 'protected' }),
  ],
  invalid: [
    fixes('\n/** A. */\n«\n»\n#[B]\n«»\n\tfunction f() {}', '\n/** A. */\n#[B]\n\tfunction f() {}'),
    fixes('\n/** A. «*/\n\nfinal class» A {}', '\n/** A. */\nfinal class A {}'),
    fixes('\n/** A. «*/ class» A {}', '\n/** A. */\nclass A {}'),
    reports('\n/** A. «*/\nfinal\nclass» A {}'),
  ],
};
