import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$footer = $bazaar_stall = $tool_bar = $flux = 1;'),
    passes(
      '$food = $toolbar = $barcode = $progress_bar = $myClass = 1; function getMethod() {} class ClassMap {} echo $foo;',
    ),
  ],
  invalid: [
    reports('function «getFoo»(«$baz_list», «$someValue») {} class «TheClass» {}'),
    reports('«$foo» = «$foo_bar» = «$baz2» = «$my_var» = 1;'),
    reports(
      'class «SomeClass» { function «method2»() {} function «doStuff»() {} } class «ClassB» {} function «my_function»() {}',
    ),
  ],
};
