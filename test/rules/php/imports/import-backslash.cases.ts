import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('use A\\B; class C { use \\D; }')],
  invalid: [mended('use «\\»A, «\\»B; use function «\\»c; use «\\»D\\{E};', 'use A, B; use function c; use D\\{E};')],
};
