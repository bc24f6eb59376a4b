// Files in and out: dropping, picking, downloading, and the workers that make exports.

/**
 * @param {string} name
 * @param {BlobPart} contents
 */
function download(name, contents) {
    const href = URL.createObjectURL(new Blob([contents], {type: 'application/octet-stream'}));
    Object.assign(document.createElement('a'), {href, download: name}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * A picture as a small PNG, upright and in sRGB. The program has no decoders for the other kinds, and the browser has.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {boolean} isSvg
 */
async function asSmallPng(bytes, isSvg) {
    const longest = 1536; // twice what the program reduces a picture to
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([bytes], {type: isSvg ? 'image/svg+xml' : ''}));
    await image.decode().finally(() => URL.revokeObjectURL(image.src));
    const sides = [image.naturalWidth || 300, image.naturalHeight || 300]; // an SVG need not give its size
    const scale = Math.min(longest / Math.max(...sides), isSvg ? Infinity : 1);
    const [width, height] = sides.map((side) => Math.max(1, Math.round(side * scale)));
    const canvas = Object.assign(document.createElement('canvas'), {width, height});
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d', {willReadFrequently: true}));
    pen.imageSmoothingQuality = 'high';
    pen.drawImage(image, 0, 0, width, height);
    /** @type {Blob | null} */
    const png = await new Promise((resolve) => canvas.toBlob(resolve));
    return png ? new Uint8Array(await png.arrayBuffer()) : bytes;
}

/**
 * A file as the program is to find it. What the browser cannot read stays as it is, and the program names the fault.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {Lettering} lettering
 */
async function prepared(bytes, lettering) {
    const text = new TextDecoder('latin1').decode(bytes.subarray(0, 64 << 20));
    if (/^(\0\x01\0\0|OTTO|true\0|ttcf|wOF)/.test(text))
        return lettering.add(bytes).then(
            () => bytes,
            () => bytes,
        );
    const holdsScene = /^.PNG/.test(text) && /(tEX|zTX|iTX)tsapwood\0/.test(text);
    return holdsScene ? bytes : asSmallPng(bytes, /^(ï»¿)?\s*<[^]{0,4000}svg/.test(text)).catch(() => bytes);
}

/**
 * Returns the function that opens the browser's picker.
 * @param {Program} program
 * @param {Input} input
 */
function acceptFiles({FS: files, lettering}, input) {
    files.mkdirTree('/opened');
    files.chdir('/opened');
    const mostBytes = 256 << 20; // a scene is far smaller, and comes early in its PNG
    /**
     * @param {File | undefined} file
     * @param {number} kind
     */
    const open = async (file, kind) => {
        if (!file) return;
        const path = file.name;
        try {
            files.writeFile(
                path,
                await prepared(new Uint8Array(await file.slice(0, mostBytes).arrayBuffer()), lettering),
            );
        } catch {
            attempt(() => files.mkdirTree(`/opened/${path}`)); // only a folder cannot be read, and the program then says so
        }
        input.add({kind, text: path});
    };
    ondragover = (event) => event.preventDefault();
    ondrop = (event) => {
        event.preventDefault();
        open(event.dataTransfer?.files[0], Kind.file);
    };
    const picker = Object.assign(document.createElement('input'), {type: 'file'});
    picker.onchange = () => open(picker.files?.[0], Kind.picked).finally(() => (picker.value = ''));
    // iOS greys out the types that it does not know, such as .toml. An iPad calls itself a Mac.
    const isIos = /iPhone|iPad|Mac/.test(navigator.userAgent) && navigator.maxTouchPoints > 1;
    return (/** @type {string} */ accept) => Object.assign(picker, {accept: isIos ? '' : accept}).click();
}

/**
 * @param {WebAssembly.Module} code
 * @param {string} script the URL of the worker's script
 * @param {Job} job
 * @returns {Run}
 */
function startExport(code, script, job) {
    const worker = new Worker(script);
    /** @param {Event} event */
    const askFirst = (event) => run.outcome === null && job.downloads && event.preventDefault();
    addEventListener('beforeunload', askFirst);
    let isStopped = false;
    /** @type {Run} */
    const run = {
        progress: 0,
        outcome: null,
        stop() {
            isStopped = true;
            removeEventListener('beforeunload', askFirst);
            worker.terminate();
        },
    };
    /** @param {number} progress */
    const report = (progress) => {
        if (isStopped) throw new Error('it was cancelled');
        run.progress = progress;
    };
    /** @param {Ending} ending */
    const end = ({outcome, file}) => {
        if (isStopped) return;
        if (file) download(job.target, file);
        run.outcome = outcome;
    };
    worker.onmessage = async ({data}) => {
        if (!data.outcome) return void (run.progress = data.progress);
        // WebKitGTK has no WebGL in a worker. There the page does the job itself, and stands still meanwhile.
        if (!data.cannotDraw) return end(data);
        const unknown = {outcome: {message: 'not known', failed: true, bytes: 0}, file: null};
        end(job.wasAskedFor ? await runJob(code, job, report) : unknown);
    };
    worker.onerror = worker.onmessageerror = () => {
        run.outcome = {message: 'this browser would not start the export', failed: true, bytes: 0};
    };
    worker.postMessage({code, job});
    return run;
}
