import { reports, passes } from '../../../support/php-cases.js';

const all = {
  abstractPrefix: 'Abstract',
  interfaceSuffix: 'Interface',
  traitSuffix: 'Trait',
  exceptionSuffix: 'Exception',
  ignore: 'TestCase$',
};

export default {
  valid: [
    passes(
      'abstract class AbstractBox {} abstract class BoxTestCase {} class Box {} class LostException extends \\Exception {}',
      all,
    ),
  ],
  invalid: [
    reports(
      'abstract class «Box» {} interface «Boxinterface» {} trait «Tape» {} class «Lost» extends RuntimeException {}',
      all,
      {
        phpcs: [
          'Generic.NamingConventions.AbstractClassNamePrefix.Missing',
          'Generic.NamingConventions.TraitNameSuffix.Missing',
        ],
      },
    ),
    reports('interface «Box» {}', all),
    reports('abstract class «AbstractBox» {}', { abstractSuffix: 'Abstract' }, { messages: ['End the name'] }),
  ],
};
