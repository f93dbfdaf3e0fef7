import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class PdfWriter { function getXAxis() {} function LOUD_NAME() {} }'),
    passes(
      'class A extends DOMDocument { function saveXML() {} }',
      {},
      { unlikePhpcs: "The method overrides one of PHP's own, and cannot be renamed." },
    ),
  ],
  invalid: [
    reports(
      'class «Shop_PDF» {} interface «XMLSource» {} function «getID»() {}',
      {},
      { messages: ['`Shop_Pdf`', '`XmlSource`', '`getId`'] },
    ),
    reports('class «XRay» {}', { singleLetters: false }, { messages: ['no two capitals'] }),
    reports('class A { public function «getXAxis»() {} }', { singleLetters: false }),
    reports('«$baseURL» = 1;', { kinds: ['variables'] }),
  ],
};
