import { passes, reports } from '../../../support/php-cases.js';

const codes = (...names) => ({ phpcs: names.map((name) => `Universal.Arrays.DuplicateArrayKey.${name}`) });

export default {
  valid: [
    passes("$a = ['b' => 1, 'B' => 2, '01' => 3, 1 => 4, '1.0' => 5, 6, 3 => ['b' => 7]];"),
    passes('$a = [$b => 1, $b => 2, C => 3, C => 4, "$d" => 5, "$d" => 6]; [0 => $e, 0 => $f] = $a;'),
    passes('$a = [9007199254740992 => 1, 9007199254740993 => 2];'),
    passes('$a = [$b => 1, 2, 0 => 3];', {}, { unlikePhpcs: 'The key of `2` depends on `$b`.' }),
  ],
  invalid: [
    reports('$a = [\'b\' => 1, «"b"» => 2];', {}, { ...codes('Found'), messages: ["`'b'`"] }),
    reports("$a = [0, 1,\n«'1'» => 2,\n«true» => 3,\n«1.5» => 4,\n«0x1» => 5,\n«-»0.5 => 6];"),
    reports("$a = [8 => 1, '' => 2,\n«010» => 3,\n«null» => 4,\n«2» * (5 - 1) => 5,\n«(int)» '8 m' => 6];"),
    reports("$a = ['b1' => 1,\n«'b'» . 1 => 2,\n«!»0 ? 'b1' : 'c' => 3];"),
    reports('$a = [-5 => 1, 2, «-»4 => 3, «0» => 4];', {}, codes('FoundForPHPgte80', 'FoundForPHPlt80')),
  ],
};
