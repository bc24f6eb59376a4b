// @ts-nocheck
// Drives build-web/sapwood.html from disk in a real browser, aimed by viewer/ui/probe.hpp.
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {fileURLToPath} from 'node:url';
import {deflateSync} from 'node:zlib';

import {browserName, catchFiles} from './browsers.mjs';

export {browserName, inChromium, launch} from './browsers.mjs';

export const pageUrl = new URL('../../build-web/sapwood.html', import.meta.url);
export const nativeProgram = fileURLToPath(new URL('../../build/sapwood', import.meta.url));

// Made here and not by Sapwood, so that the manual's account of the format is tested too.
export const linkTo = (scene) => `#scene=${deflateSync(scene).toString('base64url')}`;

export async function eventually(what, condition, timeout = 120_000) {
    for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(40)) {
        const result = await condition();
        if (result) return result;
    }
    throw new Error(`gave up waiting for ${what}`);
}

export class Tab {
    folder = mkdtempSync(join(tmpdir(), 'sapwood-'));
    complaints = [];
    page;

    // Any request, error or WebGL warning fails the test when it ends.
    static async open(test, browser, fragment = '', {before, ...options} = {}) {
        const tab = new Tab();
        tab.context = await browser.newContext({viewport: {width: 900, height: 600}, ...options});
        const page = (tab.page = await tab.context.newPage());
        page.on('pageerror', (error) => tab.complaints.push(error.message));
        page.on(
            'console',
            (line) => /GL_INVALID|WebGL: INVALID|Security Policy/.test(line.text()) && tab.complaints.push(line.text()),
        );
        page.on('request', (request) => /^(http|ws)/.test(request.url()) && tab.complaints.push(request.url()));
        test.after(async () => {
            await tab.context.close();
            rmSync(tab.folder, {recursive: true});
            assert.deepEqual(tab.complaints, []);
        });
        if (before) await page.addInitScript(before);
        await page.goto(`${pageUrl}?probe${fragment}`);
        await tab.started();
        return tab;
    }

    async started() {
        await this.until('segments', (count) => count > 0);
        if (browserName !== 'chromium') await this.page.evaluate(catchFiles);
    }

    async shown(name) {
        const lines = await this.page.evaluate(() => window.probe?.() ?? '');
        return (
            lines
                .split('\n')
                .find((line) => line.startsWith(`${name}\t`))
                ?.slice(name.length + 1) ?? ''
        );
    }

    async until(name, wanted) {
        const accepts = typeof wanted === 'function' ? wanted : (value) => value.includes(wanted);
        try {
            await eventually(`${name} to be ${wanted}`, async () => accepts(await this.shown(name)));
        } catch (error) {
            throw new Error(`${error.message}; the notice is '${await this.shown('notice')}'; ${this.complaints}`);
        }
    }

    // Input is handled in order, so once this idle key has been counted, all before it has been too.
    async handled() {
        const before = Number(await this.shown('idle keys'));
        await this.page.keyboard.press('Pause');
        await this.until('idle keys', (count) => count > before);
    }

    async settle() {
        await this.handled();
        await this.until('up to date', 'yes');
    }

    async placeOf(name, share = 0.5) {
        let earlier;
        const corners = await eventually(`the control ${name}`, async () => {
            const now = await this.shown(name),
                same = now === earlier;
            earlier = now;
            return same && (await this.shown('restless')) === 'no' && now;
        });
        const [left, top, right, bottom] = corners.split(' ').map(Number);
        return [left + (right - left) * share, (top + bottom) / 2].map(Math.floor); // WebDriver would round up
    }

    async click(name, share) {
        await this.page.mouse.click(...(await this.placeOf(name, share)));
    }

    // The whole rectangles of all that can be pressed, by name.
    async targets() {
        await eventually('rest', async () => (await this.shown('restless')) === 'no');
        const lines = (await this.page.evaluate(() => window.probe())).split('\n');
        return lines
            .filter((line) => line.startsWith('target '))
            .map((line) => [line.slice(7, line.indexOf('\t')), line.split('\t')[1].split(' ').map(Number)]);
    }

    // Each moment is a list of the fingers' places.
    async stroke(...moments) {
        this.devtools ??= await this.context.newCDPSession(this.page);
        for (const [index, points] of [...moments, []].entries()) {
            const type = index === 0 ? 'touchStart' : points.length ? 'touchMove' : 'touchEnd';
            const touchPoints = points.map(([x, y], id) => ({x, y, id}));
            await this.devtools.send('Input.dispatchTouchEvent', {type, touchPoints});
        }
        await this.handled();
    }

    async tap(name, share) {
        await this.stroke([await this.placeOf(name, share)]);
    }

    async pick(button, name) {
        if (browserName !== 'chromium') return this.pickInPage(button, name);
        const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.click(button)]);
        await chooser.setFiles(join(this.folder, name));
    }

    async pickInPage(button, name) {
        await this.click(button);
        await eventually('the picker', () => this.page.evaluate(() => !!window.picker));
        const answer = ([name, bytes]) => {
            const chosen = new DataTransfer();
            chosen.items.add(new File([new Uint8Array(bytes)], name));
            Object.assign(picker, {files: chosen.files}).dispatchEvent(new Event('change'));
            window.picker = null;
        };
        await this.page.evaluate(answer, [name, [...readFileSync(join(this.folder, name))]]);
    }

    async reload() {
        await this.page.reload();
        await this.started();
    }

    // From a paused scene to the link's, which plays.
    async follow(fragment) {
        await this.page.evaluate((hash) => (location.hash = hash), fragment);
        await this.until('playing', 'yes');
    }

    async finishGrowing() {
        await this.click('timeline', 0.999);
        await this.settle();
    }

    // Returns the path of what `action` makes the browser download.
    async download(action, timeout = 120_000) {
        let name;
        if (browserName === 'chromium') {
            const [download] = await Promise.all([this.page.waitForEvent('download', {timeout}), action()]);
            await download.saveAs(join(this.folder, (name = download.suggestedFilename())));
        } else {
            await action();
            const caught = await eventually('a download', () => this.page.evaluate(() => downloads.shift()), timeout);
            writeFileSync(join(this.folder, (name = caught.name)), caught.base64, 'base64');
        }
        await this.until('notice', `Downloaded ${name}`);
        return join(this.folder, name);
    }

    address() {
        return this.page.evaluate(() => location.href);
    }

    async savedScene() {
        return readFileSync(await this.download(() => this.page.keyboard.press('Control+s')), 'utf8');
    }

    run(program, ...words) {
        return execFileSync(program, words, {cwd: this.folder, maxBuffer: 1 << 30, stdio: ['ignore', 'pipe', 'pipe']});
    }

    native(...words) {
        return this.run(nativeProgram, ...words);
    }

    // The mean over pixels and channels, from 0 to 255.
    difference(first, second) {
        const [a, b] = [first, second].map((path) => this.run('convert', path, '-depth', '8', 'rgb:-'));
        assert.equal(a.length, b.length);
        return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
    }

    async screenshot(name) {
        await this.page.screenshot({path: join(this.folder, name), timeout: 120_000});
        return name;
    }
}
