import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<input id="a"><label for="a">A</label>',
    '<label>A <b><select></select></b></label>',
    '<input type="hidden"><input type="Submit">',
    '<input aria-label="A">',
    '<label for="a{$i}">A</label><input id="a{$i}">',
    '<input type="<?= $type ?>">',
  ],
  invalid: [
    reports('<label for="b">B</label><«input» id="a">'),
    reports('<«textarea»></textarea><«select»></select>'),
    reports('<«input» id="<?= $id ?>" type="text">'),
  ],
};
