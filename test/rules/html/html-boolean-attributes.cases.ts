import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<input checked>',
    '<p contenteditable="true" hidden="until-found">',
    '<input checked="<?= $a ?>">',
    '<seat-map open="3">',
  ],
  invalid: [
    fixes('<input «checked=""» id="a">', '<input checked id="a">'),
    reports('<option «selected="selected"»>'),
    reports('<input «disabled="false"»>', { messages: ['whatever'] }),
  ],
};
