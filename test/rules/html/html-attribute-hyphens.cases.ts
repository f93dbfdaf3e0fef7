import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['<p data-seat-row="a_b">', '<p data-<?= $a_b ?>="">', '<p _ngcontent="">', '<seat-map row_count="1">'],
  invalid: [reports('<p «data-seatRow»="1">', { messages: ['data-seat-row'] }), reports('<p «seat_row»="1">')],
};
