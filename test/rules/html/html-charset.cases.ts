import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<head><title>A</title></head>',
    '<html><head><title>A</title><meta charset="UTF-8"></head></html>',
    '<html><head><meta http-equiv="Content-Type" content="text/html; charset=utf-8"></head>',
    '<html><head><?php head(); ?></head>',
    '<meta charset="{$charset}">',
  ],
  invalid: [
    reports('<html><«head»><title><?= $t ?></title></head></html>'),
    reports('<head><script></script>«<meta charset="utf-8">»</head>'),
    reports('<body>«<meta charset="utf-8">»</body>'),
    reports('<meta «charset="gbk"»>'),
    reports('<meta http-equiv="content-type" «content="text/html;charset=koi8-r"»>'),
  ],
};
