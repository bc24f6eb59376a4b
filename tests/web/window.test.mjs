import assert from 'node:assert/strict';
import {after, test} from 'node:test';

import {eventually, inChromium, launch, linkTo, pageUrl, Tab} from './support.mjs';

const browser = await launch();
after(() => browser.close());

const slow = linkTo('preset = "classic"\nsteps = 120\nspeed = 2');

test('a tree can be steered, cut, typed into and varied', async (t) => {
    const tab = await Tab.open(t, browser, slow);
    await tab.click('timeline', 0.8);
    for (const action of ['down', 'down', 'down', 'up']) await tab.page.keyboard[action](']');
    await tab.settle();
    assert.equal(Number(await tab.shown('steps a second')), 4, 'a held key doubles the speed once');
    await tab.click('shoots.wander', 0.8);
    await tab.until('edits', '1');
    await tab.click('tools');
    await tab.settle();
    const limb = await tab.placeOf('a limb');
    await tab.page.mouse.move(...limb);
    await tab.until('pointed', 'yes');
    await tab.page.mouse.click(...limb);
    await tab.until('cuts', '1');

    await tab.click('seed');
    await tab.until('typing', 'yes');
    await tab.page.keyboard.type('47119');
    await tab.page.keyboard.press('Backspace');
    await tab.page.keyboard.press('Enter');
    await tab.until('typing', 'no');
    assert.match(await tab.savedScene(), /^seed = 4711\b/m);

    await tab.page.keyboard.press('g');
    await tab.until('picture of variation 9', 'yes');
    await tab.click('variation 2');
    assert.doesNotMatch(await tab.savedScene(), /^seed = 4711\b/m);
});

test('the page shows the native picture, also after its context was lost', async (t) => {
    const maple = linkTo('preset = "maple"\nsteps = 20\n[wind]\nstrength = 0');
    const tab = await Tab.open(t, browser, maple, {viewport: {width: 640, height: 400}});
    await tab.finishGrowing();
    await tab.page.keyboard.press('Tab');
    await tab.settle();
    tab.native('render', maple, '--size', '640x400', '-o', 'native.png');
    assert.ok(tab.difference('native.png', await tab.screenshot('before.png')) < 2);
    await tab.page.evaluate(() =>
        (window.loser = view.getContext('webgl2').getExtension('WEBGL_lose_context')).loseContext(),
    );
    await eventually('the message', () => tab.page.evaluate(() => !message.hidden));
    await tab.page.evaluate(() => window.loser.restoreContext());
    await eventually('the message to go', () => tab.page.evaluate(() => message.hidden));
    await tab.until('idle keys', (count) => count === '0');
    await tab.settle();
    assert.ok(tab.difference('native.png', await tab.screenshot('after.png')) < 2);
});

test('what Safari allows only within a gesture is done within it', async (t) => {
    const tab = await Tab.open(t, browser, slow);
    await tab.page.evaluate(() => {
        window.during = [];
        for (const name of ['click', 'focus'])
            HTMLInputElement.prototype[name] = () => during.push(`${name} ${window.event?.type}`);
    });
    for (const [control, call] of [
        ['open', 'click'],
        ['seed', 'focus'],
    ]) {
        await tab.page.mouse.move(...(await tab.placeOf(control)));
        await tab.click(control);
        assert.ok((await tab.page.evaluate(() => during)).includes(`${call} pointerup`), control);
    }
});

test('Help reports on the driver', async (t) => {
    const tab = await Tab.open(t, browser, linkTo('preset = "binary"\nsteps = 3'));
    await tab.page.evaluate(() => void (navigator.clipboard.writeText = async (text) => (window.copied = text)));
    await tab.click('help');
    await tab.click('show report');
    await tab.click('copy report');
    const report = await eventually('the report', () => tab.page.evaluate(() => window.copied));
    assert.match(report, /OpenGL: +OpenGL ES 3.0/);
    for (const style of ['natural', 'ink', 'silhouette', 'flat']) assert.match(report, new RegExp(`${style}: +right`));
});

const patches = inChromium('change a page before it starts');

test('without float targets the picture is nearly the same', patches, async (t) => {
    const before = () => {
        const {getExtension} = WebGL2RenderingContext.prototype;
        WebGL2RenderingContext.prototype.getExtension = function (name) {
            return name.includes('color_buffer') ? null : getExtension.call(this, name);
        };
    };
    const maple = linkTo('preset = "maple"\nsteps = 20\n[wind]\nstrength = 0');
    const tab = await Tab.open(t, browser, maple, {viewport: {width: 640, height: 400}, before});
    await tab.finishGrowing();
    await tab.page.keyboard.press('Tab');
    await tab.settle();
    tab.native('render', maple, '--size', '640x400', '-o', 'native.png');
    const difference = tab.difference('native.png', await tab.screenshot('page.png'));
    assert.ok(difference < 3, `${difference}`);
});

test('without WebGL 2 it says so', patches, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
    await page.goto(pageUrl.href);
    assert.match(await page.locator('#message').innerText(), /needs WebGL 2/);
});
