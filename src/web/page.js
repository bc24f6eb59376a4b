// Starts the program in the page, and runs its loop.

/** @param {string} id */
function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} sentence shown in place of the picture; an empty string restores the picture */
function say(sentence) {
    element('message').textContent = sentence;
    element('message').hidden = !sentence;
}

/**
 * The reverse of toBase85 in pack.mjs.
 * @param {string} text
 */
function fromBase85(text) {
    const letters = new TextEncoder().encode(text),
        words = new DataView(new ArrayBuffer((letters.length / 5) * 4));
    for (let at = 0, i = 0; i < letters.length; at += 4) {
        let word = 0;
        for (const end = i + 5; i < end; ++i) word = 85 * word + (letters[i] === 126 ? 60 : letters[i]) - 37;
        words.setUint32(at, word);
    }
    return new Uint8Array(words.buffer, 4, words.getUint32(0));
}

function compile() {
    const packed = fromBase85(element('code').textContent ?? '');
    const bytes = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
    return WebAssembly.compileStreaming(new Response(bytes, {headers: {'content-type': 'application/wasm'}}));
}

/** @param {string} text */
function copy(text) {
    // Over plain HTTP there is no navigator.clipboard, so fall back to execCommand.
    if (navigator.clipboard) return void navigator.clipboard.writeText(text).catch(() => prompt('Copy this:', text));
    document.addEventListener(
        'copy',
        (event) => {
            event.preventDefault();
            event.clipboardData?.setData('text/plain', text);
        },
        {once: true},
    );
    document.execCommand('copy');
}

/**
 * @param {Program} program
 * @param {WebAssembly.Module} code
 * @param {HTMLCanvasElement} canvas
 * @param {Input} input
 * @returns {Host}
 */
function hostFor(program, code, canvas, input) {
    const state = new State(program.FS),
        coarsePointer = matchMedia('(pointer: coarse)');
    const workerText = ['glue', 'worker'].map((id) => element(id).textContent).join(';\n');
    const workerScript = URL.createObjectURL(new Blob([workerText], {type: 'text/javascript'}));
    let hasEncoder = false;
    // WebKitGTK 2.50 crashes if it is asked for an encoder before anything else has started GStreamer.
    document.createElement('video').canPlayType('video/mp4');
    window.VideoEncoder?.isConfigSupported(videoConfig({width: 1280, height: 720})).then(
        ({supported}) => (hasEncoder = supported === true),
        () => {},
    );
    return {
        canvas,
        density: () => Math.min(devicePixelRatio, 4),
        isTouchScreen: () => coarsePointer.matches,
        takeEvents: () => input.events.splice(0),
        setTitle: (title) => document.title !== title && (document.title = title),
        setCursor: (cursor) => (canvas.style.cursor = ['default', 'pointer', 'text'][cursor]),
        setTyping: (typing) => input.setTyping(typing),
        setFullScreen: (full) =>
            (full ? document.body.requestFullscreen?.() : document.exitFullscreen())?.catch(() => {}),
        isFullScreen: () => !!document.fullscreenElement,
        pasted: () => input.pasted,
        async askToPaste() {
            const text =
                (await navigator.clipboard?.readText?.().catch(() => null)) ?? prompt('Paste a scene or a link:');
            if (text !== null) input.paste(text);
        },
        copy,
        fragment: () => location.hash,
        setFragment(fragment) {
            const address = location.href.split('#')[0] + fragment;
            if (address !== location.href) attempt(() => history.replaceState(history.state, '', address));
            return address;
        },
        pickFile: acceptFiles(program, input),
        download,
        startExport: (job) => startExport(code, workerScript, job),
        hasVideoEncoder: () => hasEncoder,
        keepState: () => attempt(() => state.keep()) ?? false,
        keepHere,
        keepForNewTabs,
    };
}

/**
 * @param {Tab} page
 * @param {Host} host
 * @param {WebGL2RenderingContext} context
 * @param {Input} input
 */
function run(page, host, context, input) {
    const {canvas} = host;
    let lost = context.isContextLost();
    canvas.addEventListener('webglcontextlost', (event) => {
        event.preventDefault(); // lets the browser restore the context
        lost = true;
        page.loseContext();
        say('The browser has taken the graphics away. Your tree will be here when it gives them back.');
    });
    canvas.addEventListener('webglcontextrestored', () => {
        enableExtensions(context);
        lost = false;
        say('');
    });
    /** @param {boolean} onlyInput */
    const step = (onlyInput) => {
        const failure = lost || context.isContextLost() ? '' : page.step(onlyInput);
        if (failure && !context.isContextLost()) throw new Error(failure);
    };
    addEventListener('pointerup', () => step(true));
    addEventListener('keydown', (event) => event.defaultPrevented && (event.ctrlKey || event.metaKey) && step(true));
    const frame = () => {
        const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
            Math.round(side * host.density()),
        );
        if (width !== canvas.width || height !== canvas.height) {
            Object.assign(canvas, {width, height});
            input.add({kind: Kind.redraw});
        }
        step(false);
        requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
    setInterval(() => page.keep(), 500);
    onpagehide = document.onvisibilitychange = () => page.keep();
}

async function main() {
    const canvas = /** @type {HTMLCanvasElement} */ (element('view')),
        context = contextOf(canvas);
    if (!context) return say('Sapwood needs WebGL 2, which this browser lacks or has turned off.');
    const code = await compile(),
        program = await startProgram(code);
    const input = new Input(canvas, /** @type {HTMLInputElement} */ (element('keys')));
    const host = (program.host = hostFor(program, code, canvas, input));
    drawWith(program, context);
    // With ?probe, tests can read where the controls are: see viewer/ui/probe.hpp.
    const probed = location.search === '?probe';
    const probe = () => attempt(() => new TextDecoder().decode(program.FS.readFile('/probe')));
    if (probed) Object.assign(window, {probe});
    const tab = new program.Tab(location.hash, lastSceneHere() ?? lastSceneAnywhere(), probed);
    onpopstate = () => {
        const last = lastSceneHere(); // its document may have changed since, so this is another
        tab.goTo(location.hash, last && {...last, id: ''});
        input.add({kind: Kind.redraw});
    };
    run(tab, host, context, input);
    say('');
}

addEventListener('error', (event) => say(`Sapwood has stopped (${event.message}). Reload the page to go on.`));
main().catch((error) => say(`Sapwood cannot start in this browser, which may be too old (${error}).`));
