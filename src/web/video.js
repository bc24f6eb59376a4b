// Records an MP4 with the browser's own encoder (WebCodecs).

/**
 * @param {Footage} film
 * @param {Recorder} recorder
 * @param {number} bitrate
 * @param {(progress: number) => void} report
 */
async function encodeVideo(film, recorder, bitrate, report) {
    const {width, height, fps} = film;
    const config = videoConfig({width, height, framerate: fps, bitrate});
    if (!(await VideoEncoder.isConfigSupported(config)).supported)
        throw new Error(`this browser cannot encode an MP4 of ${width}x${height}; PNG frames can have any size`);
    /** @type {Parameters<typeof mp4Of>[2]} */
    const frames = [];
    let configuration = new Uint8Array(0),
        failure = '';
    const encoder = new VideoEncoder({
        output(chunk, metadata) {
            const bytes = new Uint8Array(chunk.byteLength),
                description = /** @type {ArrayBuffer | undefined} */ (metadata?.decoderConfig?.description);
            chunk.copyTo(bytes);
            frames.push({bytes, isKey: chunk.type === 'key'});
            if (description) configuration = new Uint8Array(description);
        },
        error: (error) => (failure = error.message),
    });
    encoder.configure(config);
    /** @type {VideoColorSpaceInit} */
    const colorSpace = {primaries: 'bt709', transfer: 'bt709', matrix: 'bt709', fullRange: false};
    for (let frame = 0; frame < film.frames && !failure; ++frame) {
        const planes = recorder.draw(frame);
        if (!planes) throw new Error(recorder.failure());
        const time = {timestamp: Math.round((1e6 * frame) / fps), duration: Math.round(1e6 / fps)};
        const picture = new VideoFrame(planes, {
            format: 'I420',
            codedWidth: width,
            codedHeight: height,
            colorSpace,
            ...time,
        });
        encoder.encode(picture, {keyFrame: frame % Math.ceil(5 * fps) === 0});
        picture.close();
        report((frame + 1) / film.frames);
        do await new Promise((resolve) => setTimeout(resolve));
        while (encoder.encodeQueueSize > 2 && !failure);
    }
    if (!failure) await encoder.flush();
    if (failure || frames.length !== film.frames)
        throw new Error(`the browser's encoder failed: ${failure || 'it dropped frames'}`);
    encoder.close();
    return mp4Of(film, configuration, frames);
}

/**
 * @param {Program} program
 * @param {Job} job
 * @param {(progress: number) => void} report
 * @returns {Promise<Ending>}
 */
async function recordVideo(program, job, report) {
    const recorder = new program.Recorder(job),
        film = recorder.footage();
    if (!film) throw new Error(recorder.failure());
    const seconds = film.frames / film.fps,
        mostBytes = job.mostBytes || Infinity;
    let bitrate = Math.min(film.bitrate, (0.8 * 8 * mostBytes) / seconds);
    if (!job.downloads) return {outcome: recorder.outcome((bitrate * seconds) / 8), file: null};
    for (let attempt = 0; attempt < 3; ++attempt) {
        const file = await encodeVideo(film, recorder, Math.ceil(bitrate), report);
        if (file.size <= mostBytes) return {outcome: recorder.outcome(file.size), file};
        bitrate *= (0.8 * mostBytes) / file.size;
    }
    throw new Error('the film does not fit in the size cap; raise that, or make the picture smaller');
}
