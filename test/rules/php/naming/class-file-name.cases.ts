import { loud, quiet } from '../../../support/php-cases.js';

const kebab = { spelling: 'kebab-case', prefix: 'class-' };
const folders = { spelling: 'folders', roots: { modules: 'm_', core: '' } };

export default {
  valid: [
    quiet('class Helper {} class Box {} new class {};', {}, { path: 'src/Box.php' }),
    quiet('class OAuth2Client {}', kebab, { path: 'class-oauth2-client.php' }),
    quiet('class m_Shop_Box {}', folders, { path: 'site/modules/Shop/Box.php' }),
    quiet('class Shop_Box {}', folders, { path: 'lib/Shop/Box.php' }),
    quiet('namespace Shop; class Box {}', folders, { path: 'modules/Shop/Box.php' }),
  ],
  invalid: [
    loud('class «Post» {}', folders, { path: 'core/class.post.php', messages: ['one that ends in `Post.php`'] }),
    loud('class «Post» {}', {}, { path: 'class.post.php', messages: ['`Post.php`.'] }),
    loud(
      'class Box {} trait «Tape» {}',
      { everyClass: true },
      { path: 'Box.php', phpcs: ['Squiz.Classes.ClassFileName.NoMatch'] },
    ),
    loud('class «GiftBox» {} class Tape {}', kebab, { path: 'class-giftbox.php', messages: ['`class-gift-box.php`'] }),
    loud('class «Box» {}', folders, { path: 'core/Shop/Box.php', messages: ['named `Shop_Box`'] }),
    loud('class «Shop_Box» {}', folders, { path: 'MyShop/Box.php', messages: ['ends in `Shop/Box.php`'] }),
    loud('class «Gift_Box» {}', folders, { path: 'core/Gift_Box.php', messages: ['stands for a folder'] }),
  ],
};
