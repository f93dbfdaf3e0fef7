import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('try {} catch (A $e) { /* Fine. */ } catch (B) { f(); }')],
  invalid: [loud('try {} «catch» (A $e) {\n}')],
};
