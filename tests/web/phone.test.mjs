import assert from 'node:assert/strict';
import {after, test} from 'node:test';

import {inChromium, launch, linkTo, Tab} from './support.mjs';

const browser = await launch();
after(() => browser.close());

const slow = linkTo('preset = "classic"\nsteps = 120\nspeed = 2');
const phone = (width, height) => ({viewport: {width, height}, hasTouch: true, isMobile: true});
const rectangle = async (tab, name) => (await tab.shown(name)).split(' ').map(Number);

// Swipes the side panel until a control is in the middle of it.
async function scrollTo(tab, name) {
    const top = (await rectangle(tab, `target ${name}`))[1],
        tabs = (await rectangle(tab, 'target Start'))[3];
    await tab.stroke([[40, tabs + 100]], [[40, tabs + 80]], [[40, 2 * tabs + 170 - top]]);
}

test('on a phone it is sharp, and fingers tap, scroll, orbit and pinch', inChromium('act as a phone'), async (t) => {
    const tab = await Tab.open(t, browser, slow, {...phone(390, 780), deviceScaleFactor: 3});
    assert.deepEqual(await tab.page.evaluate(() => [view.width, view.height]), [1170, 2340]);
    assert.ok((await tab.placeOf('frame tree', 1))[0] < 390);
    assert.ok((await tab.placeOf('timeline', 1))[0] - (await tab.placeOf('timeline', 0))[0] > 280);
    await tab.tap('play');
    assert.equal(await tab.shown('playing'), 'no');
    await tab.stroke(
        [
            [170, 200],
            [220, 200],
        ],
        [
            [145, 200],
            [245, 200],
        ],
        [
            [120, 200],
            [270, 200],
        ],
    );
    assert.ok(Math.abs((await tab.shown('zoom')) - 3) < 0.1, await tab.shown('zoom'));
    await tab.stroke([[100, 250]], [[150, 250]], [[200, 250]]);
    const orbited = await tab.savedScene();
    assert.match(orbited, /^yaw = -35\b/m);

    await scrollTo(tab, 'shoots.wander');
    const [x, y] = await tab.placeOf('shoots.wander');
    await tab.stroke([[x, y]], [[x, y - 20]], [[x, y - 40]]);
    assert.ok(Math.abs((await tab.placeOf('shoots.wander'))[1] - (y - 40)) < 3);
    assert.equal(await tab.savedScene(), orbited, 'scrolling over a slider does not move it');
    await tab.stroke([[x, y - 40]], [[x + 20, y - 40]], [[x + 40, y - 40]]);
    assert.notEqual(await tab.savedScene(), orbited);
});

test('every page fits a small phone, with targets that a finger can hit', inChromium('act as a phone'), async (t) => {
    const scene =
        'preset = "oak"\nsteps = 6\nwind.strength = 0\nobstacles = [{shape = "ball", centre = [3, 1, 0], size = 1}]';
    const tab = await Tab.open(t, browser, linkTo(scene), phone(320, 568));
    for (const [width, height] of [
        [320, 568],
        [375, 553],
        [390, 664],
        [667, 300],
    ]) {
        await tab.page.setViewportSize({width, height});
        await tab.until('window', `${width}x${height}`);
        // `fixed` are those that must be in view without scrolling, and apart.
        const check = async (page, fixed) => {
            const targets = new Map(await tab.targets()),
                where = (name) => `${name} on ${page} at ${width}×${height}: ${targets.get(name)}`;
            for (const [name, [left, top, right, bottom]] of targets)
                assert.ok(right - left >= 44 && bottom - top >= 44 && left >= 0 && right <= width, where(name));
            for (const [index, name] of fixed.entries()) {
                const [left, top, right, bottom] = targets.get(name);
                assert.ok(top >= 0 && bottom <= height, where(name));
                for (const [l, t, r, b] of fixed.slice(0, index).map((other) => targets.get(other)))
                    assert.ok(left >= r || l >= right || top >= b || t >= bottom, where(name));
            }
            return targets;
        };
        const pages = ['Growth', 'Shape', 'Look', 'World', 'Export', 'Start'],
            bar = ['timeline', 'restart', 'play', 'tools', 'undo', 'redo', 'frame tree'];
        for (const page of pages) {
            await tab.tap(page);
            await check(page, [...pages, ...bar, ...(page === 'Start' ? ['copy link', 'presets', 'record'] : [])]);
        }
        await tab.tap('presets');
        await tab.placeOf('close gallery');
        await check('the gallery', ['close gallery', 'preset acacia']);
        await tab.tap('close gallery');
        await tab.page.keyboard.press('g');
        await tab.placeOf('variation 9');
        const tiles = Array.from({length: 9}, (_, index) => `variation ${index + 1}`);
        const grid = await check('Variations', [...tiles, 'by seed', 'stray', 'nine more', 'undo', 'close variations']);
        const [left, top, right, bottom] = grid.get('variation 1');
        assert.ok(right - left >= 80 && bottom - top >= 100, `${width}×${height}: ${grid.get('variation 1')}`);
        await tab.tap('close variations');
        await tab.tap('help');
        await tab.placeOf('close help');
        await check('the help', ['close help']);
        await tab.tap('close help');
    }
});

test('a finger finds a mark and drags a colour, and notices suit it', inChromium('act as a phone'), async (t) => {
    const scene =
        'preset = "oak"\nsteps = 20\nwind.strength = 0\n[[edits]]\nstep = 10\nkey = "shoots.wander"\nvalue = 9';
    const tab = await Tab.open(t, browser, linkTo(scene), phone(390, 664));
    const [markX, markY] = await tab.placeOf('mark 1');
    await tab.stroke([[markX, markY]], [[markX - 20, markY]], [[markX - 60, markY]]);
    assert.deepEqual(await tab.placeOf('mark 1'), [markX, markY], 'a drag from a mark that is not selected scrubs');
    await tab.until('age', (age) => age < 8);
    await tab.stroke([[markX + 12, markY + 8]]);
    await tab.placeOf('delete 1');

    await tab.tap('tools');
    await tab.settle();
    assert.doesNotMatch(await tab.shown('advice'), /Click|Esc/);
    const [sunX, sunY] = await tab.placeOf('sun'),
        [left, top, right, bottom] = await rectangle(tab, 'notices card');
    assert.ok(sunX < left - 10 || sunX > right + 10 || sunY < top - 10 || sunY > bottom + 10);
    await tab.tap('put tool away');
    await tab.until('advice', (advice) => advice === '');

    await tab.tap('Look');
    await scrollTo(tab, 'foliage.colour');
    await tab.tap('foliage.colour');
    await tab.placeOf('colour picker');
    const [x, y] = (await rectangle(tab, 'colour picker')).map((side) => side + 60);
    await tab.stroke([[x, y]], [[x, y + 40]], [[x, y + 300]]);
    await tab.tap('close picker');
    assert.match((await tab.savedScene()).split('[foliage]')[1].split('[wood]')[0], /^colour = "#000000"/m);
});
