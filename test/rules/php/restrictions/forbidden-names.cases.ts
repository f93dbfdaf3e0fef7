import { reports, passes } from '../../../support/php-cases.js';

const names = [{ kinds: ['variables', 'methods'], pattern: '^data|ount$', reason: 'be precise.' }];

export default {
  valid: [passes('function data() {} echo $data; class A implements Countable { function count() {} }', { names })],
  invalid: [reports('«$data» = 1;', { names }, { messages: ['variable `$data`: be precise.'] })],
};
