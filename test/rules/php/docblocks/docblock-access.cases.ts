import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'class A { /** A */ public function a() {} /** @access protected */ protected function b() {} private function c() {} /** @access private */ function d() {} }',
    ),
  ],
  invalid: [loud('class A { /** A */ private function «a»() {} /** «@access» private */ public function b() {} }')],
};
