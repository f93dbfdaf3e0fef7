import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<!-- Key: colours of the seats --><!-- Login: form / help -->',
    '<!-- Player version 10.0.45.2 -->',
    '<!-- Password field -->',
    '<!-- Select a seat from the plan -->',
    '<!-- Seat(s) left -->',
    '<!-- <a href="seats.php">Old</a> -->',
    '<!-- Copyright box@example.com -->',
    '<!-- See https://example.com/index.php -->',
    '<!-- logo@2x.png -->',
    '<?php // list_seats() ?>',
  ],
  invalid: [
    reports('<!-- Maps «key: 0a1b2c3d4e5f» -->'),
    reports('<!-- «Login: usher / d00r» -->'),
    reports('<!-- Served by «192.168.4.20». -->'),
    reports('<!-- «password: hunter2 »-->'),
    reports('<!-- bo«x@example.org» -->'),
    reports('<!-- «SELECT row FROM s»eats -->'),
    reports('<!-- By «list_seats($hall)» -->'),
    reports('<!-- From lib/hal«l.php» -->'),
  ],
};
