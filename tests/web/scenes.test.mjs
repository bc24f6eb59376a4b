import assert from 'node:assert/strict';
import {readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {after, test} from 'node:test';

import {eventually, launch, linkTo, pageUrl, Tab} from './support.mjs';

const browser = await launch();
after(() => browser.close());

const small = linkTo('preset = "classic"\nsteps = 40\nseed = 5');

test('the page is under 4 MB', () => assert.ok(statSync(pageUrl).size < 4e6));

test('a copied link opens the same tree, here and in the native program', async (t) => {
    const tab = await Tab.open(t, browser, small, {permissions: ['clipboard-read', 'clipboard-write']});
    await tab.click('shoots.wander', 0.8);
    await tab.click('copy link');
    await tab.until('notice', 'Copied a link');
    const link = await tab.page.evaluate(() => navigator.clipboard.readText()),
        scene = await tab.savedScene();
    assert.equal(link, tab.page.url());
    assert.notEqual(scene, tab.native('scene', small).toString());
    assert.equal(tab.native('scene', link).toString(), scene);
    assert.equal(await (await Tab.open(t, browser, new URL(link).hash)).savedScene(), scene);

    await tab.page.keyboard.press('n');
    await eventually('the stale link to go', () => !tab.page.url().includes('#'));
    await tab.click('paste');
    await tab.until('notice', (notice) => notice === '');
    assert.equal(await tab.savedScene(), scene);
});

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
    await eventually('the stale link to go', () => !tab.page.url().includes('#'));
    await tab.page.reload();
    await tab.started();
    assert.equal(await tab.savedScene(), scene);
    await tab.click('presets');
    await tab.until('name of recent 2', 'fractal');
});

test('a picked or dropped file opens, and a bad one is named', async (t) => {
    const tab = await Tab.open(t, browser, small);
    tab.native('render', 'fractal', '--size', '64', '-o', 'Bäumchen.png');
    const [chooser] = await Promise.all([tab.page.waitForEvent('filechooser'), tab.click('open')]);
    await chooser.setFiles(join(tab.folder, 'Bäumchen.png'));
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
        const [chooser] = await Promise.all([tab.page.waitForEvent('filechooser'), tab.click('open')]);
        await chooser.setFiles(join(tab.folder, 'mine.jpg'));
        await tab.until('dropped', 'mine.jpg');
        await tab.click(`use as ${key}`);
        await tab.until('dropped', (name) => name === '');
    }
    await tab.finishGrowing();
    const carried = (scene) => scene.slice(scene.indexOf('[[carried]]'));
    const native = tab.native('scene', '--set', 'foliage.image=mine.jpg', '--set', 'wood.image=mine.jpg').toString();
    assert.equal(carried(await tab.savedScene()), carried(native));
});
