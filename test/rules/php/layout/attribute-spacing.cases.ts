import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('#[A, B(1), C(/* none */)] class D {}')],
  invalid: [mended('«#[» A «()», B «]» class C {}', '#[A, B] class C {}')],
};
