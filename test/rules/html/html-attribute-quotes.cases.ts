import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<input checked value="it\'s">',
    '<a href="<?= $a["b"] ?>" <?= \'c=d\' ?>>',
    '<li class="{if $a == "b"}c{/if}">',
    '<p>a=b</p>',
  ],
  invalid: [
    fixes("<p «id=a» «title = 'b c'»>", '<p id="a" title = "b c">'),
    fixes("<p «title=''»>", '<p title="">'),
    reports("<p «title='\"'»>"),
    reports('<a «href=<?= $url ?>»>'),
    reports("<p «data-a='{$json}'»>"),
  ],
};
