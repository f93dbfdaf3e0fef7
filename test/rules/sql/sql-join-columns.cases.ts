import { reportsProgram, reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    { code: '<?php run("SELECT 1 FROM $t a JOIN $t b ON a.up = b.id");' },

    script('SELECT 1 FROM t a, u b WHERE a.id = b.`ID`;'),
    script('SELECT 1 FROM t a JOIN t b ON a.parent = b.id;'),
    script('UPDATE t a, u b SET a.x = b.y WHERE a.id = b.id;'),
  ],
  invalid: [
    { code: '<?php run("SELECT 1 FROM " . PARCELS . " p JOIN " . DEPOTS . " d ON «p.home = d.id»");', fixed: null },

    reportsScript('SELECT 1 FROM t a LEFT JOIN u AS b ON («a.x = b.y»);'),
    reportsProgram('run("SELECT 1 FROM {$p}t a, {$p}u b WHERE «a.x=b.y»");'),
  ],
};
