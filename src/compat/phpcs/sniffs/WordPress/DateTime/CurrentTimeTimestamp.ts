import currentTimeTimestamp from '../../../../../../rules/frameworks/wordpress/current-time-timestamp.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('WordPress.DateTime.CurrentTimeTimestamp', {
  warnings: ['Requested'],
  uses: () => [
    use(currentTimeTimestamp, {}, [
      { id: 'local', code: 'Requested' },
      { id: 'universal', code: 'RequestedUTC' },
    ]),
  ],
});
