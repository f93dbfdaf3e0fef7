import { reports } from '../../support/markup-cases.js';

export default {
  valid: [{ code: '{if $a}{/if}', path: 'shop/templates/a/b/c.html' }, '<p>{$a}</p><pre>{if $a}{/if}</pre>'],
  invalid: [reports('«»{if $a}{/if}', { path: 'templates/a.html' })],
};
