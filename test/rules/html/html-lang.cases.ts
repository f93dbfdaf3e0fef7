import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<html lang="pt-BR">',
    '<html lang="<?= $l ?>">',
    '<html <?php language(); ?>>',
    '<html<?= $attributes ?>>',
    '<div></div>',
  ],
  invalid: [reports('<«html» xml:lang="en">'), reports('<html «lang=""»>'), reports('<html «lang="Norwegian"»>')],
};
