import classFileName from '../../../../../../rules/php/naming/class-file-name.js';
import { defineSniff, use } from '../../../sniff.js';

const IDS = ['underscoreInFileName', 'wrongClassName', 'invalidPath', 'wrongPath', 'wrongFileName'] as const;

const differs = ({ name, stem }: { name: string; stem: string }): boolean => name !== stem;

export default defineSniff('Squiz.Classes.ClassFileName', {
  uses: () => [
    use(
      classFileName,
      { spelling: 'same', prefix: '', everyClass: true },
      IDS.map((id) => ({ id, when: differs, code: 'NoMatch' })),
    ),
  ],
});
