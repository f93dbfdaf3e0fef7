import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<table><tbody><tr><td>A</td></tr></tbody></table>',
    '<tr><td>A</td></tr>',
    '<?php a(); ?><html><head></head><body><p>',
    '<ul>{if $a}<li class="a">{else}<li>{/if}A</li></ul>',
    '<p><div>A</div></p>',
    '<html><head></head><frameset></frameset></html>',
    '<ul><li><ul><li>A</li></ul></li></ul>',
  ],
  invalid: [
    reports('<«p»>A<«p»>B'),
    reports('<select><«option»>A<option>B</option></select>'),
    reports('<dl><«dt»>A<«dd»>B</dl>'),
    reports('<table><«tr»><«td»><b>A<«td»>B</tr></table>'),
    reports('<table><«col»><tbody></tbody></table>'),
    reports('<ul><«li»><?= $a ?><li>B</li></ul>'),
    reports('<«html»><body></body></html>'),
    reports('<«html»><head></head></html>'),
    reports('«<!DOCTYPE html>»<title>A</title>'),
  ],
};
