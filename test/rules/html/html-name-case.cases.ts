import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<svg viewBox="0 0 1 1"><linearGradient/></svg>',
    '<p title="A">B</p>',
    '<SeatMap rowCount="1" :onPick="a"></SeatMap>',
    '<p <?= $A ?> data-{$B}="">',
    '<!DOCTYPE html>',
    '<script>"<B>"</script>',
  ],
  invalid: [
    fixes('<«Div» «onClick»="A()">B</«DIV»>', '<div onclick="A()">B</div>'),
    fixes('</«TABLE»>', '</table>'),
    fixes('<«LI»{if $a} «CLASS»="a"{/if}>', '<li{if $a} class="a"{/if}>'),
    reports('<svg><«PATH»/></svg>'),
  ],
};
