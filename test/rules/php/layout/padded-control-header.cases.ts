import { fixes, passes } from '../../../support/php-cases.js';

const codes = (...names) => names.map((name) => `WordPress.WhiteSpace.ControlStructureSpacing.${name}`);

export default {
  valid: [
    passes('if ( $a ) { } elseif (\n    $b\n) { } else if ( $c ) { } else { } for ( ;; ) { }'),
    passes('do { } while ( $a ); try { } catch ( A ) { } finally { } declare(ticks=1){}'),
    passes('if  ($a) f();'),
    passes('if ( $a ): elseif ( $b ) : else: endif;', { beforeColon: 'any' }),
  ],
  invalid: [
    fixes(
      '««if»(»$a««)»»{ }',
      'if ( $a ) { }',
      {},
      {
        phpcs: codes(
          'NoSpaceAfterStructureOpen',
          'NoSpaceBeforeOpenParenthesis',
          'NoSpaceAfterOpenParenthesis',
          'NoSpaceBeforeCloseParenthesis',
          'NoSpaceAfterCloseParenthesis',
        ),
      },
    ),
    fixes(
      '««««while»  (»  $a  )»»  { }',
      'while ( $a ) { }',
      {},
      {
        phpcs: codes(
          'ExtraSpaceBeforeOpenParenthesis',
          'ExtraSpaceAfterOpenParenthesis',
          'ExtraSpaceBeforeCloseParenthesis',
          'ExtraSpaceAfterCloseParenthesis',
        ),
      },
    ),
    fixes(
      '$a = match «( $b\n    + 1 ) // why\n{» };',
      '$a = match ( $b\n    + 1 ) { // why\n};',
      {},
      { phpcs: codes('OpenBraceNotSameLine') },
    ),
    fixes('«if»($a) f(); «do»{ } while ( $a«)»;', 'if ($a) f(); do { } while ( $a );'),
    fixes('if ( $a ) { } «else {»?><p><?php }', 'if ( $a ) { } else { ?><p><?php }'),
    fixes(
      'if ( $a )«:» else«:» endif;',
      'if ( $a ) : else : endif;',
      {},
      { phpcs: codes('NoSpaceBetweenStructureColon', 'NoSpaceBetweenStructureColon') },
    ),
    fixes(
      'if ( $a ) «:» endif;',
      'if ( $a ): endif;',
      { beforeColon: 'none' },
      { phpcs: codes('SpaceBetweenStructureColon') },
    ),
  ],
};
