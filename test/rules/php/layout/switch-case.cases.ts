export default {
  valid: [
    '<?php\nswitch ($a) {\n    case 1: // b\n    case 2:\n        f();\n        break;\n    default:\n        return;\n}',
    { code: '<?php\nswitch ($a) {\n    case 1: {\n        break;\n    }\n}', options: { allowBraces: true } },
  ],
  invalid: [
    {
      code: '<?php\nswitch ($a) {\n    ««case»»  1 :\n    «default» :\n}',
      fixed: '<?php\nswitch ($a) {\n    case 1:\n    default:\n}',
    },
    {
      code: "<?php\nswitch ($a) {\n    ««case»'b':» f(); «break»;\n}",
      fixed: "<?php\nswitch ($a) {\n    case 'b':\n        f();\n        break;\n}",
    },
    {
      code: '<?php\nswitch ($a) {\n    «case 1:» «case 2:\n\n        f»();\n}',
      fixed: '<?php\nswitch ($a) {\n    case 1:\n    case 2:\n        f();\n}',
      phpcs: [
        'PSR2.ControlStructures.SwitchDeclaration.BodyOnNextLineCASE',
        'PSR2.ControlStructures.SwitchDeclaration.BodyOnNextLineCASE',
      ],
    },
    {
      code: '<?php\nswitch ($a) {\n    «case» 1;\n    «default»;\n}',
      fixed: '<?php\nswitch ($a) {\n    case 1:\n    default:\n}',
      phpcs: [
        'PSR2.ControlStructures.SwitchDeclaration.WrongOpenercase',
        'PSR2.ControlStructures.SwitchDeclaration.WrongOpenerdefault',
      ],
    },
    {
      code: '<?php\nswitch ($a) {\n    «case» 1: {\n        break;\n    }\n}',
      fixed: null,
      phpcs: ['PSR2.ControlStructures.SwitchDeclaration.WrongOpenercase'],
    },
    {
      code: '<?php\nswitch ($a) {\n    «default:» f();\n}',
      fixed: '<?php\nswitch ($a) {\n    default:\n        f();\n}',
    },
  ],
};
