import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('try {} catch (A $e) { /* Fine. */ } catch (B) { f(); }')],
  invalid: [reports('try {} «catch» (A $e) {\n}')],
};
