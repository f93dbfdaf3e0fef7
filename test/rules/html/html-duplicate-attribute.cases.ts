import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['<p id="a" class="a">', '<p {if $a}class="a"{else}class="b"{/if}>', '<p <?= $a ?> <?= $a ?>>'],
  invalid: [reports('<p id="a" «ID»="b">'), reports('<input checked «checked»>')],
};
