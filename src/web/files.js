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
 * Returns the function that opens the browser's picker.
 * @param {Files} files
 * @param {Input} input
 */
function acceptFiles(files, input) {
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
            files.writeFile(path, new Uint8Array(await file.slice(0, mostBytes).arrayBuffer()));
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
