import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('Shop\\weigh(); $a->Run(); A::Run(); new Box(); function sendMail() {} sendMail();'),
    passes('Weigh();', { builtInOnly: true }),
  ],
  invalid: [
    fixes(
      '«\\StrLen»($a); «Shop\\Pack_Box»(); function tape() {} «TaPe»();',
      '\\strlen($a); Shop\\pack_box(); function tape() {} tape();',
      {},
      { phpcs: ['Squiz.PHP.LowercasePHPFunctions.CallUppercase'] },
    ),
    fixes(
      'use function «StrLen» as size; use function A\\Count;',
      'use function strlen as size; use function A\\Count;',
      { imports: true },
    ),
    reports('«sendMail»();'),
  ],
};
