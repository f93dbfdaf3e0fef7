import { doc } from '../../../support/docblock-cases.js';
import { passes, reports } from '../../../support/php-cases.js';

const f = (documented, declared, keyword = 'function') =>
  `${doc(`@param ${documented} $a Any.`)}${keyword} f(${declared} $a) {}`;
const wrong = (documented, declared, message) =>
  reports(f(documented, declared, '«function»'), {}, { messages: [message] });

export default {
  valid: [
    passes(f('integer', '?int')),
    passes(f('\\Shop\\Box', 'Box')),
    passes(f('Box[]', 'array')),
    passes(f('callback', 'callable')),
    passes(f('Box|string', '')),
    passes(f('resource', '')),
    passes(f('string', ''), {}, { phpVersion: 506 }),
    passes(f('mixed', ''), {}, { phpVersion: 704 }),
  ],
  invalid: [
    wrong('boolean', '', '`bool`'),
    wrong('Box', '', '`Box`'),
    wrong('Box', 'Letter', 'declared as `Letter`'),
    wrong('resource', 'Box', 'documented as `resource`'),
  ],
};
