import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('#[A, B(1), C(/* none */)] class D {}')],
  invalid: [fixes('«#[» A «()», B «]» class C {}', '#[A, B] class C {}')],
};
