import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$box_count = count($boxes); $price_total = 9; $box_size = 3;'),
    passes(
      '$max_x = $min_x = $box_count = $tape_count = $line_num = $is_current = $count = $account = $md5sum = $skip_next = 1;',
    ),
  ],
  invalid: [
    reports('$box_count = count($a); «$n_labels» = count($b); «$tapes_num» = sizeof($c);'),
    reports('«$num_boxes» = $tape_count = $label_count = 1;', {}, { messages: ['Write `count` for `num`'] }),
    reports(
      '$prev_box = «$previous_label» = «$weight_min» = 1;',
      {},
      { messages: ['Write `prev`', 'Put `min` at the start'] },
    ),
  ],
};
