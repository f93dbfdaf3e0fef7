import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('Shop\\weigh(); $a->Run(); A::Run(); new Box(); function sendMail() {} sendMail();'),
    quiet('Weigh();', { builtInOnly: true }),
  ],
  invalid: [
    mended(
      '«\\StrLen»($a); «Shop\\Pack_Box»(); function tape() {} «TaPe»();',
      '\\strlen($a); Shop\\pack_box(); function tape() {} tape();',
      {},
      { phpcs: ['Squiz.PHP.LowercasePHPFunctions.CallUppercase'] },
    ),
    loud('«sendMail»();'),
  ],
};
