// A web worker that runs one export. Terminating the worker cancels it.

/** @param {MessageEvent<{code: WebAssembly.Module, job: Job}>} message */
self.onmessage = async ({data: {code, job}}) => {
    try {
        const program = await startProgram(code);
        /** @type {WebGL2RenderingContext | null} */
        let context = null;
        program.host = {
            makeContext() {
                if (context) return true;
                context = typeof OffscreenCanvas === 'function' ? contextOf(new OffscreenCanvas(1, 1)) : null;
                if (context) drawWith(program, context);
                return context !== null;
            },
            progress: (progress) => postMessage({progress}),
        };
        const outcome = program.runExport(job);
        const file = job.downloads && !outcome.failed ? new Blob([program.FS.readFile(job.target)]) : null;
        postMessage({outcome, file});
    } catch (error) {
        postMessage({outcome: {message: `the export failed: ${error}`, failed: true, bytes: 0}});
    }
};
