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
            store(statePrefix + path, JSON.stringify({text, time}));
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
 * Makes room, if the store is full, by dropping the oldest recent scenes. If even that is not enough, it puts them back
 * and throws.
 * @param {string} key
 * @param {string} text
 */
function store(key, text) {
    const fits = () => attempt(() => (localStorage.setItem(key, text), true));
    if (fits()) return;
    const timeOf = (/** @type {string} */ stored) => attempt(() => JSON.parse(stored).time) ?? 0;
    const droppable = Object.entries(localStorage)
        .filter(([other]) => other !== key && other.startsWith(`${statePrefix}/state/recent/`))
        .sort(([, a], [, b]) => timeOf(a) - timeOf(b));
    for (const [other] of droppable) {
        localStorage.removeItem(other);
        if (fits()) return;
    }
    for (const [other, stored] of droppable) localStorage.setItem(other, stored);
    throw new Error('the store is full');
}

/**
 * @param {any} stored
 * @returns {LastScene | null}
 */
function asLastScene(stored) {
    if (typeof stored?.scene !== 'string' || typeof stored.name !== 'string') return null;
    const {name, scene, saved, id = '', link = ''} = stored;
    return {name, scene, saved: !!saved, id: String(id), link: String(link)};
}

// Each place in the tab's history has a key in sessionStorage, which can still be written while the page closes.
function keyOfThisPlace() {
    if (!history.state) history.replaceState(`${lastKey} ${Math.random()}`, '');
    return String(history.state);
}

// The scene that this tab had at this place in its history.
function lastSceneHere() {
    return asLastScene(attempt(() => JSON.parse(sessionStorage[keyOfThisPlace()])));
}

// The latest of any tab, for a new one. It gets a new id, as the other tab may still be open.
function lastSceneAnywhere() {
    return asLastScene(attempt(() => ({...JSON.parse(localStorage[lastKey]), id: '', link: ''})));
}

/** @param {Omit<LastScene, 'link'>} last */
function keepHere(last) {
    const keep = () => (sessionStorage[keyOfThisPlace()] = JSON.stringify({...last, link: location.hash}));
    if (attempt(keep)) return;
    for (const key of attempt(() => Object.keys(sessionStorage)) ?? [])
        if (key.startsWith(lastKey)) sessionStorage.removeItem(key); // the other places give way
    attempt(keep);
}

/** @param {Omit<LastScene, 'link'>} last */
function keepForNewTabs(last) {
    attempt(() => store(lastKey, JSON.stringify(last)));
}
