// The page beside the native window, by turns, on the default oak at 1280×720; and how long the page takes to
// grow the shaped presets, and keeps the panel waiting. It needs a display.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {existsSync, mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';

import {eventually, launch, linkTo, nativeProgram, pageUrl, Tab} from '../tests/web/support.mjs';

const rounds = 3,
    watched = 8; // seconds

/**
 * @param {() => Promise<string>} readProbe
 * @param {number} started
 */
async function measure(readProbe, started) {
    /** @param {string} name */
    const shown = async (name) => Number((await readProbe()).match(new RegExp(`^${name}\t(.*)$`, 'm'))?.[1] ?? 0);
    await eventually('a picture', async () => (await shown('pictures')) > 0);
    const first = performance.now() - started;
    await eventually('the grown tree', async () => (await shown('age')) >= 150);
    const before = await shown('pictures');
    await sleep(1000 * watched);
    return {first, frame: (1000 * watched) / ((await shown('pictures')) - before)};
}

async function inPage() {
    const browser = await launch(),
        page = await browser.newPage({viewport: {width: 1280, height: 720}});
    const started = performance.now();
    await page.goto(`${pageUrl}?probe`);
    const figures = await measure(() => page.evaluate('window.probe?.() ?? ""'), started);
    await browser.close();
    return figures;
}

async function natively() {
    const folder = mkdtempSync(join(tmpdir(), 'sapwood-')),
        probe = join(folder, 'probe'),
        started = performance.now();
    const child = spawn(nativeProgram, {env: {...process.env, SAPWOOD_PROBE: probe, XDG_STATE_HOME: folder}});
    const figures = await measure(async () => (existsSync(probe) ? readFileSync(probe, 'utf8') : ''), started);
    child.kill();
    await once(child, 'exit');
    rmSync(folder, {recursive: true});
    return figures;
}

const runs = [];
for (let round = 0; round < rounds; ++round) runs.push([await inPage(), await natively()]);
for (const [key, name] of /** @type {const} */ ([
    ['first', 'to the first picture'],
    ['frame', 'a picture in wind'],
])) {
    const medians = [];
    for (const side of [0, 1]) medians.push(runs.map((pair) => pair[side][key]).sort((a, b) => a - b)[rounds >> 1]);
    const [page, native] = medians;
    console.log(`${name}: page ${page.toFixed(0)} ms, native ${native.toFixed(0)} ms, ${(page / native).toFixed(2)}×`);
}

// From a click at the timeline's end, on a seedling, until the page has grown and built the whole tree.
const browser = await launch();
for (const preset of ['word', 'heart', 'topiary', 'courtyard', 'tree-of-life']) {
    let close = async () => {};
    const link = linkTo(`preset = "${preset}"\nspeed = 0.1`),
        tab = await Tab.open({after: (/** @type {typeof close} */ action) => (close = action)}, browser, link);
    await tab.page.keyboard.press('Space');
    await tab.settle();
    const [x, y] = await tab.placeOf('timeline', 0.999),
        started = performance.now();
    await tab.page.mouse.click(x, y);
    await tab.until('age', (/** @type {string} */ age) => Number(age) > 145);
    console.log(`${preset}: grown in the page in ${(performance.now() - started).toFixed(0)} ms`);
    await close();
}

// The longest that growth keeps the panel waiting, over a seek to the end and a preview of the film.
for (const preset of ['oak', 'veteran', 'woodland']) {
    let close = async () => {};
    const tab = await Tab.open(
        {after: (/** @type {typeof close} */ action) => (close = action)},
        browser,
        `#${preset}`,
    );
    await tab.page.keyboard.press('Space');
    await tab.finishGrowing();
    await tab.page.keyboard.press('v');
    await tab.until('film frame', (/** @type {string} */ frame) => Number(frame) > 3);
    console.log(
        `${preset}: the longest slice of growth is ${(1000 * Number(await tab.shown('longest slice'))).toFixed(0)} ms`,
    );
    await close();
}
await browser.close();
