import naming from '../../../../../../rules/php/naming/naming.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PEAR.NamingConventions.ValidClassName', {
  uses: () => [
    use(naming, { classes: 'Pascal_Segments' }, [
      {
        id: 'wrongStyle',
        when: ({ kind, name }) => kind === 'classes' && !/^[A-Z]/.test(name),
        code: 'StartWithCapital',
      },
      { id: 'wrongStyle', when: ({ kind, name }) => kind === 'classes' && /_(?![A-Z\d])/.test(name), code: 'Invalid' },
    ]),
  ],
});
