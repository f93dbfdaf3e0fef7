import { fixes, passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `WordPress.WP.CapitalPDangit.Misspelled${last}`) });

export default {
  valid: [
    passes(String.raw`f('?import=wordpress&step=2', 'a[@name, \'wordpress\']');`),
    passes('// WordPress, wordpress.org, fa-wordpress, $wordpress, `wordpress`, a/wordpress, wordpress.php'),
    passes("$a = ['wordpress']; $a['wordpress'] = 1; const A = 'wordpress'; define('B', 'wordpress');"),
    passes('/**\n * @link See wordpress\n */ function wordpress() {} ?><input value="wordpress">'),
  ],
  invalid: [
    fixes(
      '// Für «Wordpress» und «word-press».',
      '// Für WordPress und WordPress.',
      {},
      codes('InComment', 'InComment'),
    ),
    reports('/**\n * @Route("go", name="from «wordpress»")\n */'),
    reports('/*\n * Text Domain: «wordpress»\n */'),
    reports('echo "$a on «wordpress»"; ?>\n<p>«WORDPRESS»</p>', {}, codes('InText', 'InText')),
    reports('namespace «A\\Wordpress»;\nclass «My_wordpress» {}', {}, codes('NamespaceName', 'ClassName')),
  ],
};
