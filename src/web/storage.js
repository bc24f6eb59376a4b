// Persists the program's state folder and the last scene in web storage. The browser may refuse any access.

const statePrefix = 'sapwood:';
const lastKey = 'sapwood last';

class State {
    /**
     * Each stored file's modification time. Files that other tabs add later are not listed, and so are left alone.
     * @type {Map<string, number>}
     */
    stored = new Map();

    /** @param {Files} files */
    constructor(files) {
        this.files = files;
        files.mkdirTree('/state');
        for (const key of attempt(() => Object.keys(localStorage)) ?? [])
            if (key.startsWith(`${statePrefix}/state/`)) attempt(() => this.restore(key.slice(statePrefix.length)));
    }

    /** @param {string} path */
    restore(path) {
        const {text, time} = JSON.parse(localStorage[statePrefix + path]);
        this.files.mkdirTree(path.slice(0, path.lastIndexOf('/')));
        this.files.writeFile(path, text);
        this.files.utime(path, time, time);
        this.stored.set(path, time);
    }

    /**
     * @param {string} path
     * @returns {string[]}
     */
    filesUnder(path) {
        if (!this.files.isDir(this.files.stat(path).mode)) return [path];
        return this.files
            .readdir(path)
            .filter((name) => name[0] !== '.')
            .flatMap((name) => this.filesUnder(`${path}/${name}`));
    }

    keep() {
        const paths = this.filesUnder('/state');
        for (const path of this.stored.keys())
            if (!paths.includes(path) && this.stored.delete(path)) localStorage.removeItem(statePrefix + path);
        for (const path of paths) {
            const time = this.files.stat(path).mtime.getTime();
            if (this.stored.get(path) === time) continue;
            const text = new TextDecoder().decode(this.files.readFile(path));
            localStorage.setItem(statePrefix + path, JSON.stringify({text, time}));
            this.stored.set(path, time);
        }
        return true;
    }
}

/**
 * @template T
 * @param {() => T} action
 * @returns {T | null}
 */
function attempt(action) {
    try {
        return action();
    } catch {
        return null;
    }
}

/**
 * A reloaded tab gets its own scene (sessionStorage), and a new tab gets the latest of any tab (localStorage).
 * @returns {LastScene | null}
 */
function lastScene() {
    const last = attempt(() => JSON.parse(sessionStorage[lastKey] ?? localStorage[lastKey]));
    return typeof last?.scene === 'string' && typeof last.name === 'string' ? {...last, saved: !!last.saved} : null;
}

/** @param {LastScene} last */
function keepLast(last) {
    attempt(() => (sessionStorage[lastKey] = localStorage[lastKey] = JSON.stringify(last)));
}
