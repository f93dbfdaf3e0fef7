import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<img src="a" alt="" class="b">',
    '<meta name="a" content="b">',
    '<input type="text" <?= $on ?> id="a">',
    '<p data-a data-a-b>',
    { code: '<a href="/" class="a">', options: { required: { a: 'href' } } },
  ],
  invalid: [
    fixes('<input type="a"\n\t«id»=b name>', '<input id=b\n\tname type="a">'),
    fixes('<link media="a" «rel»="b" href="c">', '<link rel="b" href="c" media="a">'),
    fixes('<p title="<?= $t ?>" «id»="a">', '<p id="a" title="<?= $t ?>">'),
    reports('<p title="<?= next() ?>" «id»="<?= next() ?>">'),
  ],
};
