import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['<img alt="" src="a">', '<img <?= $attributes ?>>', '<img :alt="a">', '<input type="text">'],
  invalid: [reports('<«img» src="<?= $a ?>">'), reports('<«input» type="image">')],
};
