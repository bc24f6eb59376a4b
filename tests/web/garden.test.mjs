import assert from 'node:assert/strict';
import {after, test} from 'node:test';

import {inChromium, launch, linkTo, Tab} from './support.mjs';

const browser = await launch();
after(() => browser.close());

test('on a phone a finger ties, cuts, clips and saws, and compares', inChromium('act as a phone'), async (t) => {
    const scene =
        'preset = "oak"\nsteps = 80\nlook.style = "flat"\nfoliage.shape = "none"\ncamera.span = 20\nwind.strength = 0';
    const tab = await Tab.open(t, browser, linkTo(scene), {
        viewport: {width: 390, height: 844},
        hasTouch: true,
        isMobile: true,
    });
    const drag = ([x, y], [dx, dy]) =>
        tab.stroke([[x, y]], [[x + dx / 4, y + dy / 4]], [[x + dx / 2, y + dy / 2]], [[x + dx, y + dy]]);
    const scrub = async (share) => {
        await tab.tap('timeline', share);
        await tab.settle();
    };
    await scrub(0.6);
    await tab.tap('tools');
    await tab.tap('Tie');
    await tab.settle();
    await drag(await tab.placeOf('a limb'), [60, 60]);
    await tab.until('ties', '1');

    await scrub(0.7);
    await tab.tap('Scissors');
    await tab.settle();
    await tab.tap('a limb');
    await tab.until('cuts', '1');
    await tab.until('ghost strokes', (count) => count > 100);

    const [x, y] = await tab.placeOf('foot');
    await tab.tap('Shears');
    await tab.tap('Box');
    await drag([x - 50, y - 170], [100, 90]);
    await tab.until('cuts', '2');
    await tab.tap('Saw');
    await drag([x - 40, y - 40], [80, 0]);
    await tab.until('cuts', '3');
    const saved = await tab.savedScene();
    assert.match(saved, /^\[\[ties\]\]\nyear = /m);
    assert.match(saved, /^outside = \{shape = "box"/m);
    assert.match(saved, /^above = 2\.[01]/m);

    await tab.page.keyboard.press('d');
    await scrub(0.99);
    assert.match(await tab.savedScene(), /^\[\[compare\]\]/m);
});
