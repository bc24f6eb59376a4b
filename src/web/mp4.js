// Wraps H.264 frames in an MP4 file (ISO/IEC 14496-12), with its index first so that it plays while it loads.

/** @typedef {number[] | Uint8Array} Bytes */

/** @param {number[]} numbers */
const u16 = (...numbers) => numbers.flatMap((number) => [(number >>> 8) & 255, number & 255]);
/** @param {number[]} numbers */
const u32s = (numbers) => numbers.flatMap((number) => u16(number >>> 16, number));
/** @param {number[]} numbers */
const u32 = (...numbers) => u32s(numbers);
/** @param {string} text */
const ascii = (text) => [...text].map((letter) => letter.charCodeAt(0));
/** @param {number} count */
const zeros = (count) => new Uint8Array(count);

/**
 * @param {string} type
 * @param {Bytes[]} parts
 */
function box(type, ...parts) {
    const body = parts.flatMap((part) => [...part]);
    return [...u32(8 + body.length), ...ascii(type), ...body];
}

/**
 * @param {Footage} film
 * @param {Uint8Array} configuration the encoder's AVCDecoderConfigurationRecord
 * @param {{bytes: Uint8Array<ArrayBuffer>, isKey: boolean}[]} frames in the order in which they are shown
 */
function mp4Of({width, height, fps}, configuration, frames) {
    const tick = Number.isInteger(fps * 1000) ? 1000 : 1001, // which keeps rates such as 30000/1001 exact
        timescale = Math.round(fps * tick),
        duration = tick * frames.length;
    const identity = u32(1 << 16, 0, 0, 0, 1 << 16, 0, 0, 0, 1 << 30);
    const sizes = frames.map(({bytes}) => bytes.length),
        keys = frames.flatMap(({isKey}, index) => (isKey ? [index + 1] : []));
    const bt709 = box('colr', ascii('nclx'), u16(1, 1, 1), zeros(1));
    const picture = [zeros(6), u16(1), zeros(16), u16(width, height), u32(72 << 16, 72 << 16, 0), u16(1), zeros(32)];
    const description = box('avc1', ...picture, u16(24, 0xffff), box('avcC', configuration), bt709);

    /** @param {number} start of the frames in the file */
    const header = (start) => {
        const samples = box(
            'stbl',
            box('stsd', u32(0, 1), description),
            box('stts', u32(0, 1, frames.length, tick)),
            box('stss', u32(0, keys.length), u32s(keys)),
            box('stsc', u32(0, 1, 1, frames.length, 1)),
            box('stsz', u32(0, 0, frames.length), u32s(sizes)),
            box('stco', u32(0, 1, start)),
        );
        const inThisFile = box('dinf', box('dref', u32(0, 1), box('url ', u32(1))));
        const media = box(
            'mdia',
            box('mdhd', u32(0, 0, 0, timescale, duration), u16(0x55c4, 0)), // 0x55c4 is "no language"
            box('hdlr', u32(0, 0), ascii('vide'), zeros(13)),
            box('minf', box('vmhd', u32(1, 0, 0)), inThisFile, samples),
        );
        const track = box('tkhd', u32(3, 0, 0, 1, 0, duration), zeros(16), identity, u16(width, 0, height, 0));
        const movie = [u32(0, 0, 0, timescale, duration, 1 << 16), u16(1 << 8), zeros(10), identity, zeros(24), u32(2)];
        return [
            box('ftyp', ascii('isom'), u32(0), ascii('isomavc1')),
            box('moov', box('mvhd', ...movie), box('trak', track, media)),
            u32(sizes.reduce((sum, size) => sum + size, 8)),
            ascii('mdat'),
        ].flat();
    };
    return new Blob([new Uint8Array(header(header(0).length)), ...frames.map(({bytes}) => bytes)]);
}
