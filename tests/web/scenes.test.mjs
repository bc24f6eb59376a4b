import assert from 'node:assert/strict';
import {copyFileSync, readFileSync, statSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {after, test} from 'node:test';
import {inflateSync} from 'node:zlib';

import {eventually, inChromium, launch, linkTo, pageUrl, Tab} from './support.mjs';

const browser = await launch();
after(() => browser.close());

const small = linkTo('preset = "classic"\nsteps = 40\nseed = 5');

test('the page is under 3.5 MB', () => assert.ok(statSync(pageUrl).size < 3.5e6));

test(
    'a copied link opens the same tree, here and in the native program',
    inChromium('allow the clipboard'),
    async (t) => {
        const tab = await Tab.open(t, browser, small, {permissions: ['clipboard-read', 'clipboard-write']});
        await tab.click('shoots.wander', 0.8);
        await tab.click('copy link');
        await tab.until('notice', 'uses its Paste button');
        const link = await tab.page.evaluate(() => navigator.clipboard.readText()),
            scene = await tab.savedScene();
        assert.equal(link, `sapwood.html${new URL(tab.page.url()).hash}`);
        assert.notEqual(scene, tab.native('scene', small).toString());
        assert.equal(tab.native('scene', link).toString(), scene);
        assert.equal(await (await Tab.open(t, browser, `${new URL(link, pageUrl).hash}).`)).savedScene(), scene);

        await tab.page.keyboard.press('n');
        await eventually('the stale link to go', async () => !(await tab.address()).includes('#'));
        await tab.click('paste');
        await eventually('the pasted scene', async () => (await tab.page.title()) === 'Sapwood - shared');
        assert.equal(await tab.savedScene(), scene);
    },
);

test('a name opens a preset, and a bad fragment gets a message and the default tree', async (t) => {
    const size = {viewport: {width: 480, height: 320}};
    assert.equal(await (await Tab.open(t, browser, '#willow', size)).shown('scene'), 'willow');
    const bomb = linkTo(' '.repeat(5 << 20));
    for (const [fragment, cause] of [
        [small.slice(0, 30), 'damaged'],
        [`#scene=${'A'.repeat(100_000)}`, '100 kB'],
        [bomb, '4 MB'],
    ]) {
        const tab = await Tab.open(t, browser, fragment, size);
        assert.match(await tab.shown('notice'), new RegExp(cause));
        assert.equal(await tab.shown('scene'), 'oak');
        if (cause === 'damaged') {
            await tab.reload();
            assert.match(await tab.shown('notice'), /damaged/);
            assert.equal(await tab.page.evaluate(() => localStorage['sapwood last']), undefined);
        }
        await tab.page.close();
    }
});

test('the last scene and the earlier ones survive a reload', async (t) => {
    const tab = await Tab.open(t, browser, '#fractal');
    await tab.page.keyboard.press('n');
    await tab.settle();
    await tab.page.evaluate((hash) => (location.hash = hash), small);
    await tab.until('scene', 'shared');
    await tab.click('shoots.wander', 0.8);
    const scene = await tab.savedScene();
    await eventually('the stale link to go', async () => !(await tab.address()).includes('#'));
    await tab.reload();
    assert.equal(await tab.savedScene(), scene);
    for (let reloads = 0; reloads < 2; ++reloads) {
        await tab.page.keyboard.press('n');
        await tab.handled();
        await tab.reload();
    }
    await tab.click('presets');
    await tab.until('name of recent 1', 'fractal');
    assert.equal(await tab.shown('name of recent 2'), '', 'a reload adds no copy');
    await tab.click('saved 1');
    assert.equal(await tab.savedScene(), scene);
});

test(
    'Back follows the address, and a copied link keeps the name and the framing',
    inChromium('allow the clipboard'),
    async (t) => {
        const tab = await Tab.open(t, browser, '#binary', {permissions: ['clipboard-write']});
        await tab.page.mouse.move(700, 300);
        await tab.page.mouse.wheel(0, 500);
        await tab.until('zoom', (zoom) => zoom < 0.6);
        const zoom = await tab.shown('zoom');
        await eventually('the stale link to go', async () => !(await tab.address()).includes('#'));
        await tab.page.evaluate(() => (location.hash = '#fractal'));
        await tab.until('scene', 'fractal');
        await tab.page.goBack();
        await tab.until('scene', 'binary');
        await tab.click('copy link');
        await tab.until('notice', 'Copied a link');
        await tab.reload();
        assert.deepEqual([await tab.shown('scene'), await tab.shown('zoom')], ['binary', zoom]);
        await tab.page.goForward();
        await tab.until('scene', 'fractal');
    },
);

test('a full store drops its oldest scenes', async (t) => {
    const tab = await Tab.open(t, browser, small);
    const recent = () => tab.page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('/recent/')));
    await tab.page.evaluate(() => {
        for (const time of [2, 1, 3])
            localStorage[`sapwood:/state/recent/000000000000000${time}-old.toml`] = JSON.stringify({
                text: 'x'.repeat(50_000),
                time,
            });
        for (let size = 1 << 22; size > 8; size >>= 1)
            try {
                localStorage[`filler ${size}`] = 'x'.repeat(size);
            } catch {}
    });
    await tab.page.keyboard.press('n');
    await eventually('the scene to be kept', async () => (await recent()).some((key) => key.includes('shared')));
    assert.deepEqual((await recent()).flatMap((key) => key.match(/\d(?=-old)/) ?? []).sort(), ['2', '3']);
    assert.equal(await tab.shown('notice'), '');
});

test('the folder beside Picture takes any image as the crown, even one of ours', async (t) => {
    const tab = await Tab.open(t, browser, small);
    tab.native('render', 'fractal', '--size', '96', '-o', 'ours.png');
    await tab.click('Shape');
    await tab.pick('choose crown.image', 'ours.png');
    await tab.until('dropped', 'ours.png');
    await tab.click('use as crown.image');
    await tab.until('value of crown.image', 'ours.png');
    assert.equal(await tab.shown('scene'), 'shared');
});

test('a picked or dropped file opens, and a bad one is named', async (t) => {
    const tab = await Tab.open(t, browser, small);
    tab.native('render', 'fractal', '--size', '64', '-o', 'Bäumchen.png');
    await tab.pick('open', 'Bäumchen.png');
    await tab.until('scene', 'Bäumchen');
    assert.equal(await tab.savedScene(), tab.native('scene', 'Bäumchen.png').toString());

    const drop = (name, text) =>
        tab.page.evaluate(
            ([name, text]) => {
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([text], name));
                document.querySelector('canvas').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
            },
            [name, text],
        );
    await drop('bad.toml', 'sede = 1');
    await tab.until('notice', 'bad.toml:1');
    await drop('old.toml', readFileSync(new URL('../fixtures/format-1-forks.toml', import.meta.url), 'utf8'));
    await tab.until('scene', 'old');
});

test('a picked image is cut out as the native program does it, and is drawn', async (t) => {
    const tab = await Tab.open(t, browser, linkTo('preset = "tree-of-life"\nsteps = 20\nwind.strength = 0'));
    tab.native('render', 'fractal', '--size', '96', '-o', 'mine.jpg');
    for (const key of ['foliage.image', 'wood.image']) {
        await tab.pick('open', 'mine.jpg');
        await tab.until('dropped', 'mine.jpg');
        await tab.click(`use as ${key}`);
        await tab.until('dropped', (name) => name === '');
    }
    await tab.finishGrowing();
    const carried = (scene) => scene.slice(scene.indexOf('[[carried]]'));
    const native = tab.native('scene', '--set', 'foliage.image=mine.jpg', '--set', 'wood.image=mine.jpg').toString();
    assert.equal(carried(await tab.savedScene()), carried(native));
});

/** The sides of the bitmaps that a scene carries, and their pixels as four planes. */
function carriedBitmaps(scene) {
    return [...scene.matchAll(/data = (?:"""|\x27\x27\x27|")([^"\x27]+)/g)].map(([, letters]) => {
        const bytes = inflateSync(Buffer.from(letters.replace(/\s/g, ''), 'base64url'));
        let last = 0;
        const planes = bytes.subarray(4).map((step) => (last = (last + step) & 255));
        return {width: bytes.readUInt16BE(0), height: bytes.readUInt16BE(2), planes};
    });
}

test('a word in the built-in font is the native one to the bit, and the browser sets any other', async (t) => {
    const open = (text) => Tab.open(t, browser, linkTo(`preset = "word"\nsteps = 5\ncrown.text = "${text}"`));
    const text = 'Zoë AVÆ\\nЖук ξ';
    const latin = await open(text);
    const native = (text) => carriedBitmaps(latin.native('scene', 'word', '--set', `crown.text="${text}"`).toString());
    assert.equal(native(text).length, 1);
    assert.deepEqual(carriedBitmaps(await latin.savedScene()), native(text));
    for (const word of ['さくら', 'محمد']) {
        const [drawn] = carriedBitmaps(await (await open(word)).savedScene());
        assert.ok(Math.abs(drawn.width / native(word)[0].width - 1) < 0.2, word);
    }
    assert.match(await (await open('a\u0379')).shown('notice'), /U\+0379/);
});

test('a picked variable font is bold, and a picked photograph is converted to sRGB', async (t) => {
    const tab = await Tab.open(t, browser, linkTo('preset = "word"\nsteps = 5\ncrown.text = "I"'));
    await tab.finishGrowing();
    copyFileSync(new URL('../fixtures/variable-bar.woff', import.meta.url), join(tab.folder, 'bar.woff'));
    await tab.pick('open', 'bar.woff');
    await eventually('the font', async () => (await tab.savedScene()).includes('bar.woff'));
    const profile = '/usr/share/color/icc/colord/AdobeRGB1998.icc';
    tab.run('convert', '-size', '4000x3000', 'xc:rgb(170,35,35)', '-profile', profile, 'a.jpg');
    await tab.pick('open', 'a.jpg');
    await tab.until('dropped', 'a.jpg');
    await tab.click('use as wood.image');
    await tab.until('dropped', (name) => name === '');
    const [word, bark] = carriedBitmaps(await tab.savedScene());
    assert.ok(Math.abs(word.width - 27) < 3, `${word.width}`);
    assert.ok(Math.abs(bark.planes[0] - 198) < 4, `${bark.planes[0]}`);

    writeFileSync(
        join(tab.folder, 'logo.svg'),
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect x="1" y="1" width="6" height="3"/></svg>',
    );
    await tab.pick('open', 'logo.svg');
    await tab.until('dropped', 'logo.svg');
    await tab.click('use as crown.image');
    await tab.until('dropped', (name) => name === '');
    const [logo] = carriedBitmaps(await tab.savedScene());
    assert.ok(Math.abs(logo.width / logo.height - 2) < 0.05);
});
