import { loud, mended, quiet } from '../../../support/php-cases.js';

const footer = { lines: ['/* End of file {name} */', '/* Location: ./{path} */'] };
const at = { path: 'app/lib/box.php' };
const good = '\nf();\n\n/* End of file box.php */\n/* Location: ./app/lib/box.php */\n';

export default {
  valid: [
    quiet('\nf();\n\n// EOF\n?>\n'),
    quiet('f(); ?><p>Text</p>'),
    quiet('__halt_compiler(); data'),
    '',
    quiet(good.replace('./app', './site/app'), footer, at),
    quiet(good.replace('./app', '.'), footer, at),
  ],
  invalid: [
    {
      code: '<?php\nrun()«;»\n',
      options: { lines: ['// one', '// two'] },
      fixed: '<?php\nrun();\n\n// one\n// two\n',
      messages: ['`// one` and `// two`'],
    },
    mended('\nf()«;»\n', '\nf();\n\n// EOF\n'),
    mended('\n/* a\n «b */»', '\n/* a\n b */\n\n// EOF'),
    mended('\nf(); «// EOF»\n', '\nf();\n\n// EOF\n'),
    mended('\nf();\n«#eof»\n', '\nf();\n\n// EOF\n'),
    loud('\nf()«;»\n?>'),
    loud('\n// EOF\nf()«;»\n', {}, { messages: ['Move'] }),
    mended('\nf();\n\n«/* End of file box.php */»\n', good, footer, at),
    mended('\nf();\n\n«// End of file old.php»\n«/* Location: ./app/old/box.php */»\n', good, footer, at),
  ],
};
