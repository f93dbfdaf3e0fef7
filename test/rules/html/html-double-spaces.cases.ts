import { fixes } from '../../support/markup-cases.js';

export default {
  valid: ['  <p title="a  b">c  \n</p>', '<pre>a  b</pre><script>a  = 1</script><!--  a -->', '<p>{if $a  > 1}</p>'],
  invalid: [fixes('<p«  »id=a>b«   »c</p>', '<p id=a>b c</p>')],
};
