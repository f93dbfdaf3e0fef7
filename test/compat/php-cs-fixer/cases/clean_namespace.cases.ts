export default {
  valid: ['<?php namespace A\\B;'],
  invalid: [],
};
