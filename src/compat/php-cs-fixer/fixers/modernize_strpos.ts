import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('modernize_strpos', {
  uses: ({ modernize_stripos }) => [
    use(simplerCall, { ignore: [] }, [
      { id: 'simpler', when: { name: modernize_stripos ? ['strpos', 'stripos'] : 'strpos' } },
    ]),
  ],
});
