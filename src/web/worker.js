// Runs one export, with a second copy of the program. That is a web worker's job, and terminating the worker cancels it.

/**
 * Emscripten would hold a file in one array, and copy it as it grows, which a phone has no memory for. A browser may keep
 * a Blob on disk. Exports only append to their files, and never read them.
 * @param {Files} files
 */
function keepFilesInBlobs(files) {
    const open = files.open,
        blobBytes = 4 << 20;
    files.open = (...words) => {
        const stream = open(...words),
            {node} = stream;
        if (!stream.isWrite || !files.isFile(node.mode)) return stream;
        node.parts = [];
        let blobs = 0,
            loose = 0;
        /** @type {(stream: object, heap: Int8Array, start: number, length: number) => number} */
        const write = (_, heap, start, length) => {
            node.parts.push(heap.slice(start, start + length));
            node.usedBytes += length;
            if ((loose += length) < blobBytes) return length;
            node.parts.push(new Blob(node.parts.splice(blobs++)));
            loose = 0;
            return length;
        };
        stream.stream_ops = {...stream.stream_ops, write};
        return stream;
    };
}

/**
 * @param {WebAssembly.Module} code
 * @param {Job} job
 * @param {(progress: number) => void} report
 * @returns {Promise<Ending>}
 */
async function runJob(code, job, report) {
    /** @type {{context?: WebGL2RenderingContext | null}} */
    const drawing = {};
    /** @type {Ending} */
    let ending;
    try {
        const program = await startProgram(code);
        keepFilesInBlobs(program.FS);
        program.host = {
            makeContext() {
                if (drawing.context) return true;
                const canvas =
                    self.document?.createElement('canvas') ?? (self.OffscreenCanvas && new OffscreenCanvas(1, 1));
                drawing.context = canvas ? contextOf(canvas) : null;
                if (drawing.context) drawWith(program, drawing.context);
                return drawing.context !== null;
            },
            progress: report,
        };
        if (job.target.endsWith('.mp4')) {
            ending = await recordVideo(program, job, report);
        } else {
            const outcome = program.runExport(job),
                hasFile = job.downloads && !outcome.failed;
            ending = {outcome, file: hasFile ? new Blob(program.FS.lookupPath(job.target).node.parts) : null};
        }
    } catch (error) {
        const cause = error instanceof Error ? error.message : error;
        ending = {outcome: {message: `the export failed: ${cause}`, failed: true, bytes: 0}, file: null};
    }
    drawing.context?.getExtension('WEBGL_lose_context')?.loseContext(); // a page may have only a few
    return {...ending, cannotDraw: drawing.context === null};
}

/** @param {MessageEvent<{code: WebAssembly.Module, job: Job}>} message */
async function serveJob({data: {code, job}}) {
    postMessage(await runJob(code, job, (progress) => postMessage({progress})));
}

if (!self.document) self.onmessage = serveJob;
