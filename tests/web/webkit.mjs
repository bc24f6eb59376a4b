// @ts-nocheck
// WebKitGTK through its WebDriver, behind as much of Playwright's interface as the tests use.
import {spawn} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {createServer} from 'node:net';
import {setTimeout as sleep} from 'node:timers/promises';

const keyCodes = {Space: ' ', Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Control: '\uE009', Pause: '\uE00B'};

async function freePort() {
    const server = createServer();
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const {port} = server.address();
    await new Promise((resolve) => server.close(resolve));
    return port;
}

// A driver serves one session, so each context has its own.
async function newContext({viewport}) {
    const port = await freePort(),
        driver = spawn('WebKitWebDriver', [`--port=${port}`], {stdio: 'ignore'});
    const request = async (method, path, body) => {
        const response = await fetch(`http://127.0.0.1:${port}${path}`, {method, body: body && JSON.stringify(body)});
        const {value} = await response.json();
        if (!response.ok) throw new Error(`${path}: ${value.message || value.error}`);
        return value;
    };
    for (let tries = 0; tries < 200 && !(await request('GET', '/status').catch(() => false)); ++tries) await sleep(50);
    const {sessionId} = await request('POST', '/session', {capabilities: {alwaysMatch: {timeouts: {script: 120_000}}}});
    const get = (path) => request('GET', `/session/${sessionId}${path}`),
        post = (path, body = {}) => request('POST', `/session/${sessionId}${path}`, body);
    const evaluate = async (work, argument = null) =>
        (await post('/execute/sync', {script: `return (${work})(arguments[0])`, args: [argument]})) ?? undefined;
    const act = (type, ...actions) => post('/actions', {actions: [{type, id: type, actions}]});
    const keys = (type, names) => names.map((name) => ({type, value: keyCodes[name] ?? name}));
    const strike = (names) => act('key', ...keys('keyDown', names), ...keys('keyUp', names.toReversed()));
    const moveTo = (x, y) => ({type: 'pointerMove', x: Math.round(x), y: Math.round(y)});
    const page = {
        on() {},
        close: () => post('/url', {url: 'about:blank'}),
        evaluate,
        goto: (url) => post('/url', {url}),
        reload: () => post('/refresh'),
        screenshot: async ({path}) => writeFileSync(path, await get('/screenshot'), 'base64'),
        keyboard: {
            press: (name) => strike(name.split('+')),
            down: (name) => act('key', ...keys('keyDown', [name])),
            up: (name) => act('key', ...keys('keyUp', [name])),
            type: (text) => [...text].reduce((typed, letter) => typed.then(() => strike([letter])), Promise.resolve()),
        },
        mouse: {
            move: (x, y) => act('pointer', moveTo(x, y)),
            click: (x, y) =>
                act('pointer', moveTo(x, y), {type: 'pointerDown', button: 0}, {type: 'pointerUp', button: 0}),
        },
    };
    const outer = await get('/window/rect'),
        [width, height] = await evaluate(() => [innerWidth, innerHeight]);
    await post('/window/rect', {
        width: viewport.width + outer.width - width,
        height: viewport.height + outer.height - height,
    });
    const close = () => request('DELETE', `/session/${sessionId}`).finally(() => driver.kill());
    return {newPage: async () => page, close};
}

export const launchWebKit = async () => ({newContext, close() {}});
