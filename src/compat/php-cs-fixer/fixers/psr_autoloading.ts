import classFileName from '../../../../rules/php/naming/class-file-name.js';
import { defineFixer, use } from '../fixer.js';

const isChecked = (path: string): boolean => path.endsWith('.php') && !/(?:^|\/)(?:stub|fixture)s?\//i.test(path);

export default defineFixer('psr_autoloading', {
  supports: ({ dir }) => dir === null,
  uses: () => [
    use(classFileName, { spelling: 'same', prefix: '', everyClass: false }, [
      {
        id: 'wrongFileName',
        when: ({ name, stem, path, isOnlyClass, canRename }) =>
          isOnlyClass && canRename && isChecked(path) && !name.endsWith(`_${stem}`),
      },
    ]),
  ],
});
