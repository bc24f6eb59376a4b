// node pack.mjs BUILD_FOLDER puts the program, its scripts and its licences into BUILD_FOLDER/sapwood.html.
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';

const build = process.argv[2];

/** @param {string} name */
const own = (name) => readFileSync(new URL(name, import.meta.url));
/** @param {string} name */
const built = (name) => readFileSync(join(build, name));
/** @param {Buffer[]} texts joined, and escaped so that they cannot close their script element */
const script = (...texts) => texts.join('\n').replace(/<(?=\/script|!--)/gi, '\\x3c');

/**
 * Five letters for four bytes, where base64 takes four for three. The digits run from % on, with ~ in place of <. The
 * first word is the length.
 * @param {Buffer} bytes
 */
function toBase85(bytes) {
    const words = Buffer.concat([Buffer.alloc(4), bytes, Buffer.alloc(-bytes.length & 3)]);
    words.writeUInt32BE(bytes.length);
    const letters = Buffer.alloc((words.length / 4) * 5);
    for (let i = 0; i < letters.length; ++i)
        letters[i] = 37 + (Math.floor(words.readUInt32BE(4 * Math.floor(i / 5)) / 85 ** (4 - (i % 5))) % 85);
    return letters.toString().replaceAll('<', '~');
}

/** @type {Record<string, string>} */
const parts = {
    icon: own('../../assets/install/favicon.png').toString('base64'),
    code: toBase85(gzipSync(built('sapwood.wasm'), {level: 9})),
    glue: script(built('sapwood.js'), own('lettering.js'), own('program.js')),
    worker: script(...['mp4.js', 'video.js', 'worker.js'].map(own)),
    page: script(...['input.js', 'storage.js', 'files.js', 'page.js'].map(own)),
    notices: script(built('NOTICES.txt')),
};
writeFileSync(
    join(build, 'sapwood.html'),
    own('page.html')
        .toString()
        .replace(/{{(\w+)}}/g, (_, name) => parts[name]),
);
