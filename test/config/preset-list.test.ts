import { presetNamed } from '../../src/config/presets.js';

test('the list of presets says which versions of CodeIgniter are meant', () => {
  expect(() => presetNamed('0123456789')).toThrow('camel-naming, codeigniter (versions 2 and 3), destoon');
});
