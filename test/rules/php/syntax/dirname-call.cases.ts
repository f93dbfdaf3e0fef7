import { fixes, passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `Modernize.FunctionCalls.Dirname.${last}`) });

export default {
  valid: [
    passes("dirname(__DIR__, 2); dirname(dirname($a) . '/b'); $a->dirname(__FILE__); dirname();"),
    passes('dirname(dirname($a));', {}, { phpVersion: 506, unlikePhpcs: 'It is not told the version of PHP.' }),
  ],
  invalid: [
    fixes('echo «dirname»(__FILE__);', 'echo __DIR__;', {}, codes('FileConstant')),
    fixes('«dirname»( __file__, 3 );', 'dirname( __DIR__, 2 );'),
    fixes('«dirname»( dirname( $a, 2 ) );', 'dirname( $a, 3 );', {}, codes('Nested')),
    fixes('«dirname»(«dirname»(«dirname»(__FILE__)));', 'dirname(__DIR__, 2);'),
    fixes('namespace A; «\\dirname»(__FILE__);', 'namespace A; __DIR__;'),
    reports('echo «dirname»(__FILE__)[0];'),
    reports('namespace A; «dirname»(__FILE__);'),
    reports('«dirname»(__FILE__, $a); «dirname»(dirname($a), $b); «dirname»(__FILE__ /* here */);'),
  ],
};
