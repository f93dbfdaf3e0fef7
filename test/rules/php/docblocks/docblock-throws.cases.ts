import { doc } from '../../../support/docblock-cases.js';
import { passes, reports } from '../../../support/php-cases.js';

const f = (types, body) => `${doc('Ships.', ...types.map((type) => `@throws ${type}`))}function f() { ${body} }`;
const wrong = (types, body, message) =>
  reports(
    f(types, body)
      .replace('*/', '«*/')
      .replace(/throw /, 'throw» '),
    {},
    { messages: [message] },
  );

export default {
  valid: [
    passes('function f() { throw new Strike(); }'),
    passes(f([], 'return function () { throw new Strike(); };')),
    passes(f(['Strike'], '')),
    passes(f(['Strike', 'Storm'], 'throw $this->failure();')),
    passes(f(['\\Shop\\Strike If so.', 'Storm'], 'throw Strike::today(); throw new Storm(); throw new Strike();')),
    passes(f(['Strike', 'Storm'], 'try { g(); } catch (Strike | Storm $e) { throw $e; }')),
    passes(f(['Shop\\Strike'], 'throw new namespace\\Strike();')),
    passes(f(['Strike'], 'throw failure();'), {}, { unlikePhpcs: 'The sniff takes the function for a class.' }),
  ],
  invalid: [
    wrong([], 'throw $e;', 'has a `throw`'),
    wrong(['Storm'], 'throw new Strike();', '`Strike`'),
    wrong(['Storm'], 'try { g(); } catch (Strike $e) { throw $e; }', '`Strike`'),
    wrong(['Storm'], 'throw new Storm(); throw new Strike();', 'has 1 type'),
  ],
};
