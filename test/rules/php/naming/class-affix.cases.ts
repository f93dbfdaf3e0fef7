import { loud, quiet } from '../../../support/php-cases.js';

const all = {
  abstractPrefix: 'Abstract',
  interfaceSuffix: 'Interface',
  traitSuffix: 'Trait',
  exceptionSuffix: 'Exception',
  ignore: 'TestCase$',
};

export default {
  valid: [
    quiet(
      'abstract class AbstractBox {} abstract class BoxTestCase {} class Box {} class LostException extends \\Exception {}',
      all,
    ),
  ],
  invalid: [
    loud(
      'abstract class «Box» {} interface «Boxinterface» {} trait «Tape» {} class «Lost» extends RuntimeException {}',
      all,
      {
        phpcs: [
          'Generic.NamingConventions.AbstractClassNamePrefix.Missing',
          'Generic.NamingConventions.TraitNameSuffix.Missing',
        ],
      },
    ),
    loud('abstract class «AbstractBox» {}', { abstractSuffix: 'Abstract' }, { messages: ['End the name'] }),
  ],
};
