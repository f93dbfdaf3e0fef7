export default {
  valid: ['<?php $f = join(...);', '<?php\nnamespace A; function pos() {} pos(); $a->join(); mktime(); delete();'],
  invalid: [
    { code: '<?php\nsizeof($a);', fixed: '<?php\ncount($a);', withoutFix: true },
    { options: { sets: ['@all'] }, code: '<?php\nmktime();', fixed: '<?php\ntime();', withoutFix: true },
    {
      options: { sets: ['@ldap'] },
      code: '<?php\n\\ldap_close($a);',
      fixed: '<?php\n\\ldap_unbind($a);',
      withoutFix: true,
    },
  ],
};
