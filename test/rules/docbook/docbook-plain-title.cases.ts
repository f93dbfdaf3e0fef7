import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['<note><title>A &amp; B<!-- C --></title></note>'],
  invalid: [reports('<note><title><«emphasis»>A</emphasis></title></note>')],
};
