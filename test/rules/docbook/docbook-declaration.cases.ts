import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<?xml version="1.0" encoding="UTF-8"?>\n<para>A</para>',
    "<?xml version='1.0' encoding='utf-8' standalone='no'?><para>A</para>",
    '<phpunit/>',
  ],
  invalid: [
    reports('«»<para>A</para>'),
    reports('«<?xml version="1.0"?>»<para>A</para>'),
    reports('«<?xml version="1.1" encoding="UTF-8"?>»<para>A</para>'),
  ],
};
