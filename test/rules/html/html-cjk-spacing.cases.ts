import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<p>共 3 页，共{$pages}页，共<b>3</b>页</p>',
    '<p>{date("Y年m月", $time)}{tag_最新10条}{get sql="SELECT 列1"}{/get}</p>',
    '<!-- 共3页 --><script>a("共3页")</script><pre>共3页</pre><textarea>共3页</textarea>',
    '<a href="/第3页" title="第{$page}页">上&nbsp下&#160左&#xA0;右</a>',
    '<p>本Wikiの内容</p>',
  ],
  invalid: [
    reports('<p>«还剩7天»\r\n«使用RSS订阅»</p>', { messages: ['剩7', '用RSS'] }),
    reports('<title>«第2章»</title>{if $late}«晚了5分钟»{/if}'),
    reports('<img alt="{$name}«的第2张照片»">'),
  ],
};
