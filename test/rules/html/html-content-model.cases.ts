import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<ul><li><p>A</p></li><script></script></ul>',
    '<div><a><h2>A</h2></a></div>',
    '<li>A</li>',
    '<ul><?= $items ?></ul>',
    '<dl><div><dt>A</dt></div></dl>',
    '<span><div>A</div>',
    '<ul><seat-row></seat-row></ul>',
    '<p>A<div>B</div>',
  ],
  invalid: [
    reports('<button><«a» href="/">Go</a></button><a href="/"><«button»>Go</button></a>'),
    reports('<ul><«p»>A</p></ul>'),
    reports('<ul>«A»</ul>'),
    reports('<p><«div»>A</div></p>'),
    reports('<p><b><«ul»></ul></b></p>'),
    reports('<h1><a><«p»>A</p></a></h1>'),
    reports('<div><«li»>A</li></div>'),
    reports('<a><b><«a»>A</a></b></a>'),
    reports('<tr><«div»></div></tr>'),
  ],
};
