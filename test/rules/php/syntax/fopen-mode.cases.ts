import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes("fopen($a, 'r'); fopen($a, 'wb+');")],
  invalid: [reports("fopen($a, «'br'»); fopen($a, «'rt'»);"), reports("fopen($a, «'r'»);", { binary: 'always' })],
};
