import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: ['<br><hr>', '<svg><path d="M0"/></svg>', '<a href=/a/>A</a>', '<img src=a/>', '<textarea><br/></textarea>'],
  invalid: [
    fixes('<img alt="" «/>»', '<img alt="">'),
    fixes('<input <?= $on ?> «/>»', '<input <?= $on ?>>'),
    fixes('<img src=a «/>»', '<img src=a>'),
    fixes('<input\n\tname="a"\n\t«/>»', '<input\n\tname="a"\n\t>'),
    reports('<input>«</input>»'),
    reports('<?xml version="1.0"?><br«/>»'),
  ],
};
