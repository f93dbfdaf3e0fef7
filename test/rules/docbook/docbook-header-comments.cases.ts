import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    { code: '<!-- Reviewed: yes --><para>A</para>', path: 'manual/en/a.xml' },
    { code: '<!-- EN-Revision: 12 --><!-- Reviewed: no --><para>A</para>', path: 'manual/pt-br/a.xml' },
  ],
  invalid: [
    reports('«<?xml version="1.0"?>»\n<para>A</para>'),
    reports('<«para»><!-- Reviewed: no -->A</para>'),
    reports('<!-- EN-Revision: soon --><!-- Reviewed: no --><«para»>A</para>', {
      path: 'docs/manual/fr/a.xml',
      messages: ['translation'],
    }),
  ],
};
