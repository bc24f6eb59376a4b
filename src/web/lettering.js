// Sets a line of text in a font that the user gave, or in the system's, for media/text/browser/line.cpp.

class Lettering {
    /** @type {Set<string>} */
    families = new Set();

    /**
     * A name for a font, from a hash (FNV-1a) of its bytes.
     * @param {Uint8Array} font
     */
    static familyOf(font) {
        return `font${font.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619) >>> 0, 2166136261)}`;
    }

    /**
     * A browser opens a font only asynchronously, so this is done before the program hears of the file.
     * @param {Uint8Array<ArrayBuffer>} font
     */
    async add(font) {
        const family = Lettering.familyOf(font);
        document.fonts.add(await new FontFace(family, font, {weight: '1 1000'}).load());
        this.families.add(family);
    }

    /** @param {Uint8Array} font */
    has(font) {
        return this.families.has(Lettering.familyOf(font));
    }

    /**
     * @param {string} text
     * @param {number} em
     * @param {boolean} isBold
     * @param {Uint8Array} font empty for none
     * @param {number} tracking
     */
    setLine(text, em, isBold, font, tracking) {
        const canvas = globalThis.document?.createElement('canvas') ?? new OffscreenCanvas(1, 1);
        const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d', {willReadFrequently: true}));
        const joins =
            /[^\p{sc=Zyyy}\p{sc=Zinh}\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hebr}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]/u;
        const style = {
            font: `${isBold ? 700 : 400} ${em}px ${Lettering.familyOf(font)}, sans-serif`,
            letterSpacing: `${joins.test(text) ? 0 : tracking}px`,
            direction: /^\P{L}*[\u0590-\u08ff]/u.test(text) ? 'rtl' : 'ltr',
            textAlign: 'left',
        };
        const box = Object.assign(pen, style).measureText(text);
        const [left, top] = [box.actualBoundingBoxLeft, box.actualBoundingBoxAscent].map(
            (reach) => -Math.ceil(reach) - 1,
        );
        const columns = Math.max(1, Math.ceil(box.actualBoundingBoxRight) + 1 - left),
            rows = Math.max(1, Math.ceil(box.actualBoundingBoxDescent) + 1 - top);
        Object.assign(canvas, {width: columns, height: rows}); // which also resets the pen
        Object.assign(pen, style).fillText(text, -left, -top);
        const coverage = pen.getImageData(0, 0, columns, rows).data.filter((_, i) => i % 4 === 3);
        const lacking = [...text].filter((letter) => Lettering.isLacking(pen, letter)).join('');
        return {left, top, columns, rows, coverage, width: box.width, lacking};
    }

    /**
     * A browser does not say which letters it has no font for, but draws each as it draws an unassigned code point.
     * @param {CanvasRenderingContext2D} pen
     * @param {string} letter
     */
    static isLacking(pen, letter) {
        const [its, unassigned] = [letter, letter.length === 1 ? '\u0378' : '\u{dfff0}'].map((text) => {
            const box = pen.measureText(text);
            return [
                box.width,
                box.actualBoundingBoxLeft,
                box.actualBoundingBoxRight,
                box.actualBoundingBoxAscent,
            ].join();
        });
        return its === unassigned;
    }
}
