import fileName from '../../../../../../rules/text/file-name.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Files.LowercasedFilename', {
  uses: () => [
    use(fileName, { style: 'lowercase' }, [
      { id: 'wrongStyle', when: ({ name }) => /[A-Z]/.test(name), code: 'NotFound' },
    ]),
  ],
});
