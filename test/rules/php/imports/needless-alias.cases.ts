import { fixes, passes } from '../../../support/php-cases.js';

export default { valid: [passes('use A\\B as C;')], invalid: [fixes('use A\\{B as «B», C};', 'use A\\{B, C};')] };
