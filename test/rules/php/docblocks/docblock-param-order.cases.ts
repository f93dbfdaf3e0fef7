import { doc } from '../../../support/docblock-cases.js';
import { passes, reports } from '../../../support/php-cases.js';

const COMPLEX = { unlikePhpcs: 'The sniffs end the type at its first dot, variable or line break.' };

export default {
  valid: [
    passes(doc('@param Box &$a First.', '@param Box ...$b Others.') + 'function f(&$a, ...$b) {}'),
    passes(doc('@param Box $a First.', '@param Box $a,... Others.') + 'function f($a) {}'),
    passes(doc('{@inheritDoc}') + 'function f($a) {} function g($a) {}'),
    passes(doc('@param $a First.') + 'function f($a) {}', { allowUntyped: true }),
    passes(`class A {${doc('Hidden.')}private function f($a) {}${doc('Shut.')}protected function g($a) {} }`, {
      minimumVisibility: 'public',
    }),
    passes(
      doc('@param callable(Box $x): Box $a First.', '@param array{b: Box, ...} $b Second.') + 'function f($a, $b) {}',
      {},
      COMPLEX,
    ),
    passes(doc('@param array{', '  b: Box', '} $a First.') + 'function f($a) {}', {}, COMPLEX),
    passes(
      doc('@param Box &...$a All.') + 'function f(&...$a) {}',
      {},
      { unlikePhpcs: 'The sniffs take the `&` for part of the type.' },
    ),
  ],
  invalid: [
    reports('«/** Ships. */ function f($a») {}'),
    reports(
      '«/** @param[in] Box $a First. */ function f($a») {}',
      {},
      { unlikePhpcs: 'Squiz takes the space before the end for text.' },
    ),
    reports(
      doc('«@param» Box $b Second.', '«@param» Box $a First.') + 'function f($a, $b) {}',
      {},
      { messages: ['is `$a`, not `$b`', 'is `$b`, not `$a`'] },
    ),
    reports(doc('«@param» Box $ab One.', '«@param» Box $aB Two.') + 'function f($aB, $ab) {}'),
    reports(
      doc('«@param» Box &$a One.', '«@param» Box $a Two.') + 'function f($a) {}',
      {},
      { messages: ['not passed by reference', 'no parameter at this position'] },
    ),
    reports(doc('«@param» Box &$a One.', '«@param» Box $a Two.') + 'function f(&$a) {}', { allowAmpersand: false }),
    reports(doc('«@param» Box $a', '  First.') + 'function f($a) {}', {}, { messages: ['on the line'] }),
    reports(
      doc('«@param»', '«@param» $a One.', '«@param» Box', '«@param» ...', '«@param» Box a. Like $b.') +
        'function f() {}',
      {},
      { messages: ['a type', 'a type', 'name', 'name', 'name'] },
    ),
  ],
};
