import { doc } from '../../../support/docblock-cases.js';
import { passes, reports } from '../../../support/php-cases.js';

const ORDER = 'category package subpackage author copyright license version link see since deprecated'.split(' ');
const FILE_TAGS = ['package', 'subpackage', 'author', 'copyright'];
const WORD = { pattern: '^[A-Z][a-z]*$', example: 'Shop' };
const BOTH = { kinds: ['files', 'classes'] };

/** The same docblock for a file and for its class. */
const twice = (...lines) => `${doc(...lines)}${doc(...lines)}class A {}`;
const inClass = (...lines) => `class A {${doc(...lines)}public $a; }`;
const atEnd = (code) => code.replaceAll('*/', '«*/»');

export default {
  valid: [
    passes(twice('@package Shop', '@see A', '@see B'), { ...BOTH, required: ['package'], order: ORDER }),
    passes(doc('@see A') + 'class A {}', { required: ['package'] }),
    passes(`class A {${doc('Builds.')}function __construct() {}${doc('{@inheritDoc}')}function b() {} }`, {
      kinds: ['methods'],
      required: ['return'],
      exemptMethods: ['__construct'],
    }),
  ],
  invalid: [
    reports(atEnd(twice('Ships.')), { ...BOTH, required: ['package'] }),
    reports(atEnd(doc('@package Shop')), { required: FILE_TAGS, leading: FILE_TAGS }, { messages: ['`@subpackage`'] }),
    reports(doc('«@see» A', '«@see» B', '«@see» C', '«@see» D'), { leading: FILE_TAGS }),
    reports(twice(...ORDER.flatMap((tag) => [`@${tag} A`, `«@${tag}» A`])), { ...BOTH, single: ORDER }),
    reports(twice(...ORDER.map((tag) => `«@${tag}»`)), { ...BOTH, withValue: ORDER }),
    reports(twice('«@deprecated» A', '@since A', '«@see» A'), { ...BOTH, order: ORDER }),
    // Each tag in the place of the one before it.
    ...ORDER.slice(1).map((tag, index) =>
      reports(twice(`«@${tag}» A`, `@${ORDER[index]} A`), { ...BOTH, order: ORDER }),
    ),
    reports(twice('@category A', '«@see» A', '@package A', '@deprecated A'), { ...BOTH, order: ['package', 'see'] }),
    reports(
      twice('«@category» shop', '«@package» !', '«@package» a b', '«@subpackage» A_b', '@copyright 2020~2021 Shop'),
      {
        ...BOTH,
        forms: { category: WORD, package: WORD, subpackage: WORD },
      },
    ),
    reports(
      inClass('«@since» 1', '«@var» Box', '@var Box', '@see'),
      { kinds: ['properties'], first: 'var', single: ['see'], withValue: ['var'], allowOthers: false },
      { messages: ['Remove the `@since`', 'above the other'] },
    ),
    reports(inClass('«@var»'), { kinds: ['properties'], withValue: ['var'] }),
    reports(atEnd(inClass('Any.')), { kinds: ['properties'], required: ['var'] }),
    reports(`${doc('@return', '«@return» Box', '@see', '@throws')}function f() {}${doc('@return')}function g() {}`, {
      kinds: ['functions'],
      single: ['return'],
    }),
  ],
};
