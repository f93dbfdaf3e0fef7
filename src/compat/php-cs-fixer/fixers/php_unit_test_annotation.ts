import testMarker from '../../../../rules/php/naming/test-marker.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_test_annotation', {
  uses: ({ style }) => [
    use(testMarker, { style: style === 'prefix' ? 'prefix' : 'tag' }, [{ id: 'wantsPrefix' }, { id: 'wantsTag' }]),
  ],
});
