import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<div><br><svg><path/></svg></div>',
    '<ul><li>A</ul>',
    '<?php a(); ?><div><main>',
    '</main></div><?php a(); ?>',
    '<nav>{if $a}<a href="/">{/if}A{if $a}</a>{/if}</nav>',
    '<div><form><?= $form->close() ?></div>',
    '<h<?= $n ?>>A</h<?= $n ?>>',
    '<<?= $tag ?> id="a">A</<?= $tag ?>>',
    '<script>"</div>"</script>',
    '<p></br></p>',
  ],
  invalid: [
    reports('<main><«div»></main>'),
    reports('<«div»>'),
    reports('<p>A</p>«</div>»'),
    reports('<b><«i»>A</b></i>'),
    reports('<«div»/>'),
    reports('<main><«div»><p><?= $a ?></p></main>'),
  ],
};
