import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    { code: '<p></p>', path: 'Views/seat-map.min.html' },
    { code: '<p></p>', path: '_row.html' },
  ],
  invalid: [
    reports('«»<p></p>', { path: 'seatMap.html', messages: ['seat-map.html'] }),
    reports('«»<p></p>', { path: `${'seat_'.repeat(15)}map.html`, messages: [`${'seat-'.repeat(15)}map.html`] }),
    reports('«»<p></p>', { path: 'seat map.html' }),
    reports('«»<p></p>', { path: 'seat_map.HTML' }),
  ],
};
