import { defineSniff } from '../../../sniff.js';

export default defineSniff('Generic.PHP.Syntax', {
  // A file that does not parse has a `syntax` finding under any configuration.
  uses: () => [],
  otherCodes: ['PHPSyntax'],
});
