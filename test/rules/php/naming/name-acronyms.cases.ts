import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('class PdfWriter { function getXAxis() {} function LOUD_NAME() {} }'),
    quiet('class A extends DOMDocument { function saveXML() {} }'),
  ],
  invalid: [
    loud(
      'class «Shop_PDF» {} interface «XMLSource» {} function «getID»() {}',
      {},
      { messages: ['`Shop_Pdf`', '`XmlSource`', '`getId`'] },
    ),
    loud('class «XRay» {}', { singleLetters: false }, { messages: ['no two capitals'] }),
    loud('«$baseURL» = 1;', { kinds: ['variables'] }),
  ],
};
