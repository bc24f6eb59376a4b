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

/** @type {Record<string, string>} */
const parts = {
    icon: own('../../assets/install/sapwood.ico').toString('base64'),
    code: gzipSync(built('sapwood.wasm'), {level: 9}).toString('base64'),
    glue: script(built('sapwood.js'), own('program.js')),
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
