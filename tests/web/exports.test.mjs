import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {after, test} from 'node:test';

import {browserName, eventually, inChromium, launch, linkTo, Tab} from './support.mjs';

const browser = await launch();
after(() => browser.close());

const still = '\n[wind]\nstrength = 0\n[picture]\nwidth = 320\nheight = 200\n';
// Two lossy films of one meadow would differ in its every blade, so this has the painted land.
const sapling = `preset = "maple"\nsteps = 30\nsky.model = "painted"\n[film]\nseconds = 0.4\nhold = 0${still}`;

// Tall enough to show all of the page.
async function openExportPage(t, scene) {
    const tab = await Tab.open(t, browser, linkTo(scene), {viewport: {width: 780, height: 1100}});
    await tab.page.keyboard.press('Space');
    await tab.click('Export');
    return tab;
}

const saveMoment = (tab) => tab.download(() => tab.page.keyboard.press('p'));

test('every rule grows the same CSV as the native program, to the bit', async (t) => {
    const tab = await openExportPage(t, sapling);
    await tab.click('CSV');
    await tab.click('Start');
    for (const preset of [
        'oak',
        'willow',
        'classic',
        'fractal',
        'joshua-1',
        'grove',
        'word',
        'courtyard',
        'tree-of-life',
    ]) {
        const link = linkTo(`preset = "${preset}"\n[limits]\nsegments = 60000${still}`);
        await tab.follow(link);
        await tab.finishGrowing();
        const native = tab.native('render', link, '--format', 'csv', '-o', '-');
        assert.ok(readFileSync(await saveMoment(tab)).equals(native), preset);
    }
});

test('a saved picture is close to the native one, and holds its scene', async (t) => {
    const tab = await Tab.open(t, browser, linkTo(sapling));
    await tab.finishGrowing();
    for (const preset of ['oak', 'cherry', 'willow', 'classic']) {
        await tab.follow(linkTo(`preset = "${preset}"${still}`));
        await tab.finishGrowing();
        const picture = await saveMoment(tab);
        tab.native('render', picture, '--force', '-o', 'native.png');
        assert.ok(tab.difference(picture, 'native.png') < 1.5, `${preset}: ${tab.difference(picture, 'native.png')}`);
    }
});

test('recordings download as files that decode', async (t) => {
    const tab = await openExportPage(t, sapling);
    await tab.until('expected size', browserName === 'webkit' ? 'known' : 'about'); // its workers cannot draw
    const record = async (format) => {
        await tab.click(format);
        return tab.download(() => tab.click('record'));
    };
    const gif = await record('GIF');
    assert.match(tab.run('gifsicle', '--info', gif).toString(), /10 images\n\s+logical screen 320x200/);
    tab.native('record', linkTo(sapling), '-o', 'native.gif');
    tab.run('convert', gif, '-coalesce', '-delete', '1--1', 'last.png');
    tab.run('convert', 'native.gif', '-coalesce', '-delete', '1--1', 'native.png');
    assert.ok(tab.difference('last.png', 'native.png') < 3);
    assert.match(tab.run('webpmux', '-info', await record('WebP')).toString(), /Number of frames: 10/);
    tab.run('unzip', await record('PNG frames, in a zip'));
    assert.match(tab.run('pngcheck', 'frame-00011.png').toString(), /OK.*320x200/);
});

test('an MP4 is recorded by the browser, with true colours and at an exact rate', async (t) => {
    const scene = sapling.replace('hold = 0', 'hold = 0\nfps = "30000/1001"').replace('width = 320', 'width = 319');
    const tab = await openExportPage(t, scene);
    const hasEncoder = async () =>
        (await window.VideoEncoder?.isConfigSupported(videoConfig({width: 1280, height: 720})))?.supported;
    await tab.placeOf('GIF');
    if (browserName !== 'chromium' && !(await tab.page.evaluate(hasEncoder)))
        return assert.equal(await tab.shown('MP4'), '');
    await tab.click('MP4');
    const film = await tab.download(() => tab.click('record'));
    const facts = tab.run('ffprobe', '-v', 'error', '-count_frames', '-show_streams', film).toString();
    for (const fact of ['name=h264', 'width=320', 'space=bt709', 'r_frame_rate=30000/1001', 'nb_read_frames=12'])
        assert.ok(facts.includes(fact), fact);
    tab.run('ffmpeg', '-xerror', '-i', film, '-update', '1', 'last.png');
    tab.native('render', linkTo(sapling), '-o', 'native.png');
    assert.ok(tab.difference('last.png', 'native.png') < 6, `${tab.difference('last.png', 'native.png')}`);
});

test('SVG, glTF and STL download as files that other programs open', async (t) => {
    const tab = await openExportPage(t, sapling);
    await tab.finishGrowing();
    await tab.click('SVG');
    assert.ok(tab.run('rsvg-convert', await saveMoment(tab)).length > 5000);
    await tab.click('glTF');
    assert.match(tab.run('assimp', 'info', await saveMoment(tab)).toString(), /wood[^]*foliage/);
    await tab.click('STL');
    assert.match(tab.run('assimp', 'info', await saveMoment(tab)).toString(), /Faces: +[1-9]\d{3}/);
});

test(
    'the page answers during a recording, which Cancel ends with no file',
    inChromium('see workers and dialogs'),
    async (t) => {
        const tab = await Tab.open(t, browser, linkTo(`preset = "classic"\nsteps = 40\n[film]\nseconds = 900${still}`));
        let downloads = 0;
        tab.page.on('download', () => ++downloads);
        await tab.click('record');
        await tab.until('export progress', (share) => share > 0);
        await tab.page.keyboard.press(']');
        await tab.finishGrowing();
        assert.equal(Number(await tab.shown('age')), 40);
        assert.equal(await tab.shown('can record'), 'no');
        const asked = tab.page.waitForEvent('dialog');
        await tab.page.evaluate(() => void setTimeout(() => location.reload()));
        assert.equal((await asked).type(), 'beforeunload');
        await (await asked).dismiss();
        await tab.click('cancel export');
        await tab.until('notice', 'cancelled');
        await eventually('the worker to end', () => tab.page.workers().length === 0);
        assert.equal(downloads, 0);
    },
);

test('the untouched default records from the first screen', async (t) => {
    const tab = await Tab.open(t, browser, '', {viewport: {width: 390, height: 664}});
    await tab.page.keyboard.press('Space'); // so that the recording has the processor
    const gif = await tab.download(() => tab.click('record'), 900_000);
    assert.ok(readFileSync(gif).length <= 8e6);
    const frames = Number(
        tab
            .run('gifsicle', '--info', gif)
            .toString()
            .match(/(\d+) images/)[1],
    );
    assert.ok(frames > 100, `${frames} frames`);
    tab.run('ffmpeg', '-i', gif, '-update', '1', '-frames:v', '50', 'seedling.png');
    assert.ok(tab.difference(`${gif}[0]`, 'seedling.png') > 5);
});
