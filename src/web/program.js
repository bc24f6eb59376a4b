// Starts the WebAssembly module. Both the page and its workers use this.

/**
 * @param {WebAssembly.Module} code
 * @returns {Promise<Program>}
 */
function startProgram(code) {
    return new Promise((resolve, reject) => {
        /** @type {(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => object} */
        const instantiateWasm = (imports, done) => {
            WebAssembly.instantiate(code, imports).then(done, reject);
            return {};
        };
        createSapwood({instantiateWasm}).then(
            (program) => resolve(Object.assign(program, {lettering: new Lettering()})),
            reject,
        );
    });
}

/**
 * @param {HTMLCanvasElement | OffscreenCanvas} canvas
 * @returns {WebGL2RenderingContext | null}
 */
function contextOf(canvas) {
    const options = {alpha: false, depth: false, antialias: false, powerPreference: 'high-performance'};
    return /** @type {WebGL2RenderingContext | null} */ (canvas.getContext('webgl2', options));
}

/** @param {WebGL2RenderingContext} context */
function enableExtensions(context) {
    for (const name of ['WEBGL_debug_renderer_info', 'EXT_color_buffer_float', 'EXT_color_buffer_half_float'])
        context.getExtension(name);
    // Direct3D and Metal take a flat value from a triangle's first vertex, and emulating the last is slow.
    const provoking = context.getExtension('WEBGL_provoking_vertex');
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
}

/**
 * @param {Program} program
 * @param {WebGL2RenderingContext} context
 */
function drawWith(program, context) {
    enableExtensions(context);
    program.GL.makeContextCurrent(program.GL.registerContext(context, {majorVersion: 2}));
}

/**
 * H.264's Constrained Baseline profile plays everywhere, and stores frames in the order in which they are shown.
 * @param {Omit<VideoEncoderConfig, 'codec'>} film
 * @returns {VideoEncoderConfig}
 */
function videoConfig(film) {
    return {codec: 'avc1.42E034', avc: {format: 'avc'}, ...film};
}
