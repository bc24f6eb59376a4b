// @ts-nocheck
// The browser that SAPWOOD_BROWSER names: chromium, which is the default, firefox or webkit. The last two need a display.
import {execFileSync} from 'node:child_process';
import {chromium, firefox} from 'playwright-core';

import {launchWebKit} from './webkit.mjs';

export const browserName = process.env.SAPWOOD_BROWSER ?? 'chromium';

const pathOf = (program) =>
    execFileSync('sh', ['-c', `command -v ${program}`])
        .toString()
        .trim();

/** @returns {Promise<import('playwright-core').Browser>} */
export function launch() {
    if (browserName === 'webkit') return launchWebKit();
    // Playwright stays at 1.64, since later ones send a command that Firefox ESR 153 does not know.
    if (browserName === 'firefox')
        return firefox.launch({
            channel: 'moz-firefox', // which is driven by WebDriver BiDi, and needs no build of Playwright's own
            executablePath: pathOf('firefox-esr'),
            headless: false,
            firefoxUserPrefs: {'webgl.force-enabled': true},
        });
    const executablePath = process.env.CHROMIUM ?? pathOf('chromium');
    return chromium.launch({executablePath, args: ['--enable-unsafe-swiftshader', '--disable-quic']});
}

// Options for a test that needs what only Chromium's driver can do.
export const inChromium = (need) => ({skip: browserName !== 'chromium' && `only Chromium's driver can ${need}`});

// Runs in the page. Other drivers cannot catch a download or answer a file picker, so this does.
export function catchFiles() {
    const blobs = new Map(),
        create = URL.createObjectURL;
    URL.createObjectURL = (blob) => {
        const address = create(blob);
        blobs.set(address, blob);
        return address;
    };
    window.downloads = [];
    HTMLAnchorElement.prototype.click = function () {
        const reader = new FileReader();
        reader.onload = () => downloads.push({name: this.download, base64: reader.result.split(',')[1]});
        reader.readAsDataURL(blobs.get(this.href));
    };
    HTMLInputElement.prototype.click = function () {
        window.picker = this;
    };
}
