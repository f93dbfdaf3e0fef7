import { reports, passes } from '../../../support/php-cases.js';

const kebab = { spelling: 'kebab-case', prefix: 'class-' };
const folders = { spelling: 'folders', roots: { modules: 'm_', core: '' } };

export default {
  valid: [
    passes('class Helper {} class Box {} new class {};', {}, { path: 'src/Box.php' }),
    passes('class OAuth2Client {}', kebab, { path: 'class-oauth2-client.php' }),
    passes('class m_Shop_Box {}', folders, { path: 'site/modules/Shop/Box.php' }),
    passes('class Shop_Box {}', folders, { path: 'lib/Shop/Box.php' }),
    passes('namespace Shop; class Box {}', folders, { path: 'modules/Shop/Box.php' }),
  ],
  invalid: [
    reports('class «Post» {}', folders, { path: 'core/class.post.php', messages: ['one that ends in `Post.php`'] }),
    reports('class «Post» {}', {}, { path: 'class.post.php', messages: ['`Post.php`.'] }),
    reports(
      'class Box {} trait «Tape» {}',
      { everyClass: true },
      { path: 'Box.php', phpcs: ['Squiz.Classes.ClassFileName.NoMatch'] },
    ),
    reports('class «GiftBox» {} class Tape {}', kebab, {
      path: 'class-giftbox.php',
      messages: ['`class-gift-box.php`'],
    }),
    reports('class «Box» {}', folders, { path: 'core/Shop/Box.php', messages: ['named `Shop_Box`'] }),
    reports('class «Shop_Box» {}', folders, { path: 'MyShop/Box.php', messages: ['ends in `Shop/Box.php`'] }),
    reports('class «Gift_Box» {}', folders, { path: 'core/Gift_Box.php', messages: ['stands for a folder'] }),
  ],
};
