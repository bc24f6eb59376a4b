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
        if (job.target.endsWith('.mp4')) return postMessage(await recordVideo(program, job));
        const outcome = program.runExport(job);
        const file = job.downloads && !outcome.failed ? new Blob([program.FS.readFile(job.target)]) : null;
        postMessage({outcome, file});
    } catch (error) {
        const cause = error instanceof Error ? error.message : error;
        postMessage({outcome: {message: `the export failed: ${cause}`, failed: true, bytes: 0}});
    }
};
