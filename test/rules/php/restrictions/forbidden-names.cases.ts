import { loud, quiet } from '../../../support/php-cases.js';

const names = [{ kinds: ['variables', 'methods'], pattern: '^data|ount$', reason: 'be precise.' }];

export default {
  valid: [quiet('function data() {} echo $data; class A implements Countable { function count() {} }', { names })],
  invalid: [loud('«$data» = 1;', { names }, { messages: ['variable `$data`: be precise.'] })],
};
