import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '&lt;&gt;&amp;&quot;&#39;&nbsp;&shy;&#x200B;&#123;',
    '<a href="?a&copy=1">&nosuch;</a>',
    '<script>"&copy;"</script>',
    '<?= "&copy;" ?>',
  ],
  invalid: [
    fixes('<p title="«&#233;»">Å «&hellip;»</p>', '<p title="é">Å …</p>'),
    reports('<p>«&euro;»</p>'),
    reports('<meta charset="gbk">Å«&euro;»'),
    reports('Å<pre>«&euro;»</pre>'),
  ],
};
