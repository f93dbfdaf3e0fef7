import preparedQuery from '../../../../../../rules/frameworks/wordpress/prepared-query.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('WordPress.DB.PreparedSQL', {
  // The sniff reads a query no further than to a call of `prepare()` in it.
  uses: () => [
    use(preparedQuery, {}, [
      { id: 'unprepared', when: { followsQueryCall: false }, code: 'NotPrepared' },
      { id: 'interpolated', when: { followsQueryCall: false }, code: 'InterpolatedNotPrepared' },
    ]),
  ],
});
