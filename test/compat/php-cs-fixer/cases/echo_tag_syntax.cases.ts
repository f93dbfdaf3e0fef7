export default {
  valid: ['<?php echo $a; ?>', { options: { format: 'short' }, code: '<?php echo $a; f(); ?>' }],
  invalid: [
    { code: '<?php ?><?=$a;?>', fixed: '<?php ?><?php echo $a;?>' },
    { options: { format: 'short' }, code: '<?php echo $a; ?>', fixed: '<?= $a; ?>' },
  ],
};
