import { inTest } from '../../../support/php-cases.js';

export default {
  valid: [inTest('$a->assertRegExp($b, $c);')],
  invalid: [
    {
      code: inTest('self::assertDirectoryNotExists($a);'),
      fixed: inTest('self::assertDirectoryDoesNotExist($a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertDirectoryNotIsReadable($a);'),
      fixed: inTest('self::assertDirectoryIsNotReadable($a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertDirectoryNotIsWritable($a);'),
      fixed: inTest('self::assertDirectoryIsNotWriteable($a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertFileNotExists($a);'),
      fixed: inTest('self::assertFileDoesNotExist($a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertFileNotIsReadable($a);'),
      fixed: inTest('self::assertFileIsNotReadable($a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertFileNotIsWritable($a);'),
      fixed: inTest('self::assertFileIsNotWriteable($a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertNotIsReadable($a);'),
      fixed: inTest('self::assertIsNotReadable($a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertNotIsWritable($a);'),
      fixed: inTest('self::assertIsNotWritable($a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertNotRegExp($a);'),
      fixed: inTest('self::assertDoesNotMatchRegularExpression($a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertRegExp($a);'),
      fixed: inTest('self::assertMatchesRegularExpression($a);'),
      withoutFix: true,
    },
  ],
};
