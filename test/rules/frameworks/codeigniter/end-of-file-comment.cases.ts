import { reports, fixes, passes } from '../../../support/php-cases.js';

const footer = { lines: ['/* End of file {name} */', '/* Location: ./{path} */'] };
const at = { path: 'app/lib/box.php' };
const good = '\nf();\n\n/* End of file box.php */\n/* Location: ./app/lib/box.php */\n';

export default {
  valid: [
    passes('\nf();\n\n// EOF\n?>\n'),
    passes('f(); ?><p>Text</p>'),
    passes('__halt_compiler(); data'),
    '',
    passes(good.replace('./app', './site/app'), footer, at),
    passes(good.replace('./app', '.'), footer, at),
  ],
  invalid: [
    {
      code: '<?php\nrun()«;»\n',
      options: { lines: ['// one', '// two'] },
      fixed: '<?php\nrun();\n\n// one\n// two\n',
      messages: ['`// one` and `// two`'],
    },
    fixes('\nf()«;»\n', '\nf();\n\n// EOF\n'),
    fixes('\n/* a\n «b */»', '\n/* a\n b */\n\n// EOF'),
    fixes('\nf(); «// EOF»\n', '\nf();\n\n// EOF\n'),
    fixes('\nf();\n«#eof»\n', '\nf();\n\n// EOF\n'),
    reports('\nf()«;»\n?>'),
    reports('\n// EOF\nf()«;»\n', {}, { messages: ['Move'] }),
    fixes('\nf();\n\n«/* End of file box.php */»\n', good, footer, at),
    fixes('\nf();\n\n«// End of file old.php»\n«/* Location: ./app/old/box.php */»\n', good, footer, at),
  ],
};
