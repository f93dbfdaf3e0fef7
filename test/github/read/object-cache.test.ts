import { Commits } from '../../../src/github/read/commits.js';
import { ObjectCache } from '../../../src/github/read/object-cache.js';
import { numbered, Scene } from '../../support/github/scene.js';

describe('the bound', () => {
  const kept = (cache, keys) => keys.filter((key) => cache.get(key) !== undefined);

  test('holds for all repositories together, and drops what was used longest ago', () => {
    const objects = new ObjectCache(100_000);
    const [one, other] = [objects.of(1, 'acme', 'shop'), objects.of(2, 'rival', 'shop')];
    for (const key of 'abcd') one.set(key, key, 24_000);
    one.get('a');
    other.set('e', 'e', 24_000);
    expect([kept(one, [...'abcd']), kept(other, ['e'])]).toEqual([['a', 'c', 'd'], ['e']]);
  });

  test('counts empty values too, and a repeated one once', () => {
    const cache = new ObjectCache(4000).of(1, 'acme', 'shop');
    const keys = numbered(100, String);
    for (const key of keys) for (const value of ['', '']) cache.set(key, value, 0);
    expect(kept(cache, keys)).toEqual(keys.slice(-10));
  });

  test('lets no large value push out the rest', () => {
    const cache = new ObjectCache(100_000).of(1, 'acme', 'shop');
    cache.set('small', 1, 20_000);
    cache.set('large', 2, 90_000);
    expect(kept(cache, ['small', 'large'])).toEqual(['small']);
  });
});

describe('trees and blobs', () => {
  const SHOP = { installation: 1, owner: 'acme', repo: 'shop' };
  const read = async ({ app }, ref, place = SHOP) => {
    const commits = new Commits(await app.remote(place));
    const files = await commits.tree(await commits.listing(ref)).read(['a.txt']);
    return Buffer.from(files.get('a.txt')).toString();
  };
  const start = async () => {
    const scene = await Scene.start({ 'a.txt': 'secret' });
    return { scene, github: scene.github, tip: scene.repository.tip('main') };
  };

  test('are fetched once', async () => {
    const { scene, github, tip } = await start();
    await read(scene, tip);
    const before = github.calls.length;
    expect([await read(scene, tip), github.calls.length]).toEqual(['secret', before]);
  });

  test.each([
    ['installation', { ...SHOP, installation: 2 }],
    ['repository', { ...SHOP, repo: 'other' }],
  ])('are not given to another %s that knows their hashes', async (_, place) => {
    const { scene, github, tip } = await start();
    github.createRepository('rival/shop', {}, { installation: 2 });
    await read(scene, tip);
    const listing = await new Commits(await scene.app.remote(SHOP)).listing(tip);

    await expect(read(scene, tip, place)).rejects.toThrow('404');
    await expect(new Commits(await scene.app.remote(place)).tree(listing).read(['a.txt'])).rejects.toThrow('404');
    expect(github.refusals.splice(0).length).toBeGreaterThan(0);
  });

  test('share their parsed configuration with the next review of that repository alone', async () => {
    const { scene, github } = await start();
    github.createRepository('rival/shop', {}, { installation: 2 });
    const cacheOf = async (place) => new Commits(await scene.app.remote(place)).tree(new Map()).configCache;
    (await cacheOf(SHOP)).set('key', 'parsed', 1);
    const places = [SHOP, { ...SHOP, installation: 2 }, { ...SHOP, repo: 'other' }];
    const caches = await Promise.all(places.map(cacheOf));
    expect(caches.map((cache) => cache.get('key'))).toEqual(['parsed', undefined, undefined]);
  });

  test('are not kept under the name of a branch', async () => {
    const { scene } = await start();
    await read(scene, 'main');
    scene.repository.commit({ 'a.txt': 'newer' });
    expect(await read(scene, 'main')).toBe('newer');
  });

  test.each([/trees/, /graphql/])('are not kept after a failure of %s', async (failing) => {
    const { scene, github, tip } = await start();
    github.intercept = ({ route }) => failing.test(route) && { when: 'before', status: 403 };
    await expect(read(scene, tip)).rejects.toThrow('403');
    github.intercept = undefined;
    expect(await read(scene, tip)).toBe('secret');
  });

  test('are not kept with the wrong bytes', async () => {
    const { scene, github, tip } = await start();
    const body = { data: { repository: { b0: { text: 'wrong' } } }, content: 'd3Jvbmc=' };
    github.intercept = ({ route }) => /graphql|blobs/.test(route) && { when: 'before', status: 200, body };
    await expect(read(scene, tip)).rejects.toThrow('wrong bytes');
    github.intercept = undefined;
    expect(await read(scene, tip)).toBe('secret');
  });
});
