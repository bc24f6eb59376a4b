// The interface between the C++ and the JavaScript.

/** WindowEvent in viewer/window_event.hpp. */
interface WindowEvent {
    kind: number;
    x: number;
    y: number;
    code: number;
    action: number;
    modifiers: number;
    time: number;
    text: string;
}

interface LastScene {
    name: string;
    scene: string;
    saved: boolean;
    /** Document::id, in decimal; empty for a new one. */
    id: string;
    /** The fragment that the address had. */
    link: string;
}

/** Only the C++ reads its other fields. */
interface Job {
    target: string;
    downloads: boolean;
    /** False for an estimate, which the panel starts by itself. */
    wasAskedFor: boolean;
    /** 0 for no cap. */
    mostBytes: number;
}

interface Ending {
    outcome: Outcome;
    file: Blob | null;
    /** The job needed WebGL 2, and its thread has none. */
    cannotDraw?: boolean;
}

interface Footage {
    width: number;
    height: number;
    frames: number;
    fps: number;
    /** In bits a second, for a film with no size cap. */
    bitrate: number;
}

/** Recorder in viewer/browser/recorder.hpp. After a null, `failure` says why. */
interface Recorder {
    footage(): Footage | null;
    draw(frame: number): Uint8Array<ArrayBuffer> | null;
    failure(): string;
    outcome(bytes: number): Outcome;
}

interface Outcome {
    message: string;
    failed: boolean;
    bytes: number;
}

interface Run {
    progress: number;
    outcome: Outcome | null;
    stop(): void;
}

interface Host {
    canvas: HTMLCanvasElement;
    density(): number;
    isTouchScreen(): boolean;
    takeEvents(): WindowEvent[];
    setTitle(title: string): void;
    setCursor(cursor: number): void;
    setTyping(typing: boolean): void;
    setFullScreen(full: boolean): void;
    isFullScreen(): boolean;
    pasted(): string;
    askToPaste(): void;
    copy(text: string): void;
    fragment(): string;
    /** Returns the whole address. */
    setFragment(fragment: string): string;
    pickFile(extensions: string): void;
    download(name: string, contents: BlobPart): void;
    startExport(job: Job): Run;
    hasVideoEncoder(): boolean;
    keepState(): boolean;
    keepHere(last: Omit<LastScene, 'link'>): void;
    keepForNewTabs(last: Omit<LastScene, 'link'>): void;
}

interface WorkerHost {
    makeContext(): boolean;
    progress(share: number): void;
}

interface FileNode {
    mode: number;
    usedBytes: number;
    /** Ours: see keepFilesInBlobs. */
    parts: BlobPart[];
}

/** Emscripten's in-memory file system. */
interface Files {
    readdir(path: string): string[];
    stat(path: string): {mode: number; mtime: Date};
    isDir(mode: number): boolean;
    chdir(path: string): void;
    mkdirTree(path: string): void;
    isFile(mode: number): boolean;
    open(...words: unknown[]): {node: FileNode; stream_ops: object; isWrite: boolean};
    lookupPath(path: string): {node: FileNode};
    readFile(path: string): Uint8Array<ArrayBuffer>;
    writeFile(path: string, contents: string | Uint8Array): void;
    utime(path: string, read: number, written: number): void;
}

interface Tab {
    goTo(link: string, last: LastScene | null): void;
    step(onlyInput: boolean): string;
    loseContext(): void;
    keep(): void;
}

interface Program {
    host: Host | WorkerHost;
    lettering: Lettering;
    Tab: new (link: string, last: LastScene | null, probed: boolean) => Tab;
    Recorder: new (job: Job) => Recorder;
    runExport(job: Job): Outcome;
    FS: Files;
    GL: {
        registerContext(context: WebGL2RenderingContext, attributes: object): number;
        makeContextCurrent(handle: number): void;
    };
}

/** Emscripten's glue. */
declare function createSapwood(options: object): Promise<Program>;
