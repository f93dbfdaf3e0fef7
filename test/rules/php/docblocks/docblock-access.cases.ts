import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'class A { /** A */ public function a() {} /** @access protected */ protected function b() {} private function c() {} /** @access private */ function d() {} }',
    ),
  ],
  invalid: [reports('class A { /** A */ private function «a»() {} /** «@access» private */ public function b() {} }')],
};
