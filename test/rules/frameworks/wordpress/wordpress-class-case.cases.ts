import { passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `WordPress.WP.ClassNameCase.${last}`) });

export default {
  valid: [passes('new WP_Query(); new Wp_Shop(); wp_query();'), passes('namespace A; new wp_query();')],
  invalid: [
    reports('new «WPDB»(); class A extends «\\walker» {}', {}, codes('Incorrect', 'Incorrect')),
    reports('function f(«Wp_Post» $a) {}', {}, { ...codes(), messages: ['`WP_Post`'] }),
  ],
};
