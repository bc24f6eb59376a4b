// A web worker that runs one export. Terminating the worker cancels it.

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

/** @param {MessageEvent<{code: WebAssembly.Module, job: Job}>} message */
self.onmessage = async ({data: {code, job}}) => {
    try {
        const program = await startProgram(code);
        /** @type {WebGL2RenderingContext | null} */
        let context = null;
        keepFilesInBlobs(program.FS);
        program.host = {
            makeContext() {
                if (context) return true;
                context = typeof OffscreenCanvas === 'function' ? contextOf(new OffscreenCanvas(1, 1)) : null;
                if (context) drawWith(program, context);
                return context !== null;
            },
            progress: (progress) => postMessage({progress}),
        };
        if (job.target.endsWith('.mp4')) return postMessage(await recordVideo(program, job));
        const outcome = program.runExport(job);
        const file = job.downloads && !outcome.failed ? new Blob(program.FS.lookupPath(job.target).node.parts) : null;
        postMessage({outcome, file});
    } catch (error) {
        const cause = error instanceof Error ? error.message : error;
        postMessage({outcome: {message: `the export failed: ${cause}`, failed: true, bytes: 0}});
    }
};
