import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("echo '左&#160右&#xA0上&nbsp下&emsp;中';"),
    passes("echo '本Wikiの内容';"),
    passes("echo '共 3 页,PHP。', \"\\n你好$a\", '<b>共%d页</b>', $a['第1'], date('Y年m月'); // 共3页"),
  ],
  invalid: [reports('echo «\'打开config文件\'», "{$a}«共3»"; ?>\n<p>\n«<b>PHP教程</b>»\n')],
};
