import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['{if $a[\'b\'][0][KEY] == "$c[d]"}', '{$a[b]}'],
  invalid: [reports('{loop {«$a»} $b}'), reports('{loop $a[«rows»] $b}'), reports('<!--{if {«$a»} > 1}-->')],
};
