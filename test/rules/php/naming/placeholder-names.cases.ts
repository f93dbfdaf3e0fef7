import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('$footer = $bazaar_stall = $tool_bar = $flux = 1;'),
    quiet(
      '$food = $toolbar = $barcode = $progress_bar = $myClass = 1; function getMethod() {} class ClassMap {} echo $foo;',
    ),
  ],
  invalid: [
    loud('function «getFoo»(«$baz_list», «$someValue») {} class «TheClass» {}'),
    loud('«$foo» = «$foo_bar» = «$baz2» = «$my_var» = 1;'),
    loud(
      'class «SomeClass» { function «method2»() {} function «doStuff»() {} } class «ClassB» {} function «my_function»() {}',
    ),
  ],
};
