const options = { constant: 'APP', definedIn: 'boot\\.inc\\.php$' };
const at = (path, code) => ({ path, code, options });

export default {
  valid: [
    at('a.inc.php', "<?php\n// Menu\nnamespace A;\ndefined('APP') || die('No');\nf();"),
    at('a.inc.php', "<?php if (!defined('APP')) { header('Status: 403'); exit; } f();"),
    at('a.inc.php', "<?php !defined('APP') && exit;"),
    at('a.inc.php', '<?php\n'),
    at('page.php', '<?php f();'),
    at('boot.inc.php', "<?php define('APP', true);"),
  ],
  invalid: [
    { ...at('a.inc.php', "«<?php»\ndefined('app') or exit;"), fixed: null },
    { ...at('a.inc.php', "«<?php»\ndefined('APP') and exit;"), fixed: null },
    { ...at('a.inc.php', "<?php f(); «defined»('APP') or exit;"), fixed: null, messages: ['to the top'] },
    { ...at('boot.inc.php', '«<?php»\nf();'), fixed: null, messages: ['Define `APP`'] },
  ],
};
