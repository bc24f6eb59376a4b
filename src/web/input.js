// The pointer, fingers and keys, as WindowEvents. The numbers are those of viewer/window_event.hpp.

const Kind = {pointer: 0, button: 1, scroll: 2, key: 3, letter: 4, finger: 5, file: 6, picked: 7, redraw: 8};
const Action = {release: 0, press: 1, hold: 2};
const Modifier = {shift: 1, control: 2, alt: 4};
const namedKeys = [
    'Enter',
    'Escape',
    'Tab',
    'Backspace',
    'Delete',
    'Insert',
    'ArrowLeft',
    'ArrowRight',
    'ArrowUp',
    'ArrowDown',
    'Home',
    'End',
    'F1',
    'F11',
    'Pause',
];
const nowhere = {x: -1e30, y: -1e30};

/** @param {MouseEvent | KeyboardEvent} event */
function modifiersOf(event) {
    if (event.getModifierState('AltGraph')) return 0;
    return (
        (event.shiftKey ? Modifier.shift : 0) |
        (event.ctrlKey || event.metaKey ? Modifier.control : 0) |
        (event.altKey ? Modifier.alt : 0)
    );
}

/** @param {{key: string, code: string}} event */
function codeOf({key, code}) {
    if (namedKeys.includes(key)) return 256 + namedKeys.indexOf(key);
    if (/^[ -~]$/.test(key)) return key.toLowerCase().charCodeAt(0);
    // A layout with no Latin letters has the shortcuts where a US keyboard has them.
    return key.length === 1 && /^Key[A-Z]$/.test(code) ? code.toLowerCase().charCodeAt(3) : 0;
}

class Input {
    /** @type {WindowEvent[]} */
    events = [];
    pasted = '';

    /**
     * @param {HTMLCanvasElement} canvas
     * @param {HTMLInputElement} field has the focus while the user types, so that a phone shows its keyboard
     */
    constructor(canvas, field) {
        this.field = field;
        this.listenToPointer(canvas);
        this.listenToKeys();
        this.listenToField();
    }

    /** @param {Partial<WindowEvent>} event */
    add(event) {
        const usual = {kind: Kind.redraw, x: 0, y: 0, code: 0, action: Action.press, modifiers: 0, text: ''};
        this.events.push({...usual, time: performance.now() / 1000, ...event});
    }

    /**
     * @param {number} code
     * @param {number} modifiers
     */
    strike(code, modifiers = 0) {
        this.add({kind: Kind.key, code, modifiers});
        this.add({kind: Kind.key, code, action: Action.release});
    }

    /** @param {string} text */
    type(text) {
        for (const letter of text) this.add({kind: Kind.letter, code: letter.codePointAt(0)});
    }

    /** @param {string} text */
    paste(text) {
        this.pasted = text;
        this.strike('v'.charCodeAt(0), Modifier.control);
    }

    /** @param {boolean} typing */
    setTyping(typing) {
        if (typing === (document.activeElement === this.field)) return;
        if (typing) this.field.focus({preventScroll: true});
        else this.field.blur();
    }

    /** @param {HTMLCanvasElement} canvas */
    listenToPointer(canvas) {
        let held = 0;
        /** @param {PointerEvent} event */
        const follow = (event) => {
            const place = {x: event.offsetX, y: event.offsetY},
                time = event.timeStamp / 1000;
            if (event.pointerType === 'touch') {
                const action = {pointerdown: Action.press, pointermove: Action.hold}[event.type] ?? Action.release;
                const at = event.type === 'pointercancel' ? nowhere : place;
                return this.add({kind: Kind.finger, code: event.pointerId, action, time, ...at});
            }
            if (event.type === 'pointerdown') canvas.setPointerCapture(event.pointerId);
            this.add({kind: Kind.pointer, ...place});
            // Pressing a second button fires only pointermove, so changes are found by comparing the `buttons` masks.
            for (const code of [0, 1, 2])
                if (((held ^ event.buttons) >> code) & 1)
                    this.add({
                        kind: Kind.button,
                        code,
                        action: (event.buttons >> code) & 1,
                        modifiers: modifiersOf(event),
                        time,
                    });
            held = event.buttons;
        };
        canvas.onpointerdown = canvas.onpointermove = canvas.onpointerup = canvas.onpointercancel = follow;
        canvas.onpointerleave = (event) => event.pointerType !== 'touch' && this.add({kind: Kind.pointer, ...nowhere});
        canvas.oncontextmenu = (event) => event.preventDefault();
        canvas.onmousedown = (event) => {
            event.preventDefault(); // it would take the focus from the field
            window.focus();
        };
        canvas.addEventListener(
            'wheel',
            (event) => {
                event.preventDefault();
                const notch = event.deltaMode !== 0 ? 3 : event.ctrlKey ? 15 : 100; // a trackpad's pinch comes with Ctrl
                this.add({kind: Kind.scroll, x: -event.deltaX / notch, y: -event.deltaY / notch});
            },
            {passive: false},
        );
    }

    listenToKeys() {
        /** @type {Map<string, number>} */
        const held = new Map();
        onkeydown = (event) => {
            const code = codeOf(event),
                modifiers = modifiersOf(event),
                letter = String.fromCharCode(code);
            const isCommand = (modifiers & Modifier.control) !== 0,
                isTyping = document.activeElement === this.field;
            // Leave shortcuts such as reload and new tab to the browser. Ctrl+V arrives as a paste event.
            if (event.isComposing || (isCommand && code > 0 && code < 256 && !'acfosxyz'.includes(letter))) return;
            if (event.altKey && !isCommand && code >= 256) return;
            const prints = [...event.key].length === 1 && !isCommand;
            if (code !== 0 && !(prints && isTyping)) event.preventDefault();
            if (event.metaKey && code !== 0) return this.strike(code, modifiers); // a Mac sends no release for these
            held.set(event.code, code);
            this.add({kind: Kind.key, code, modifiers, action: event.repeat ? Action.hold : Action.press});
            if (prints && !isTyping) this.type(event.key);
        };
        onkeyup = (event) => {
            this.add({
                kind: Kind.key,
                code: held.get(event.code) ?? 0,
                action: Action.release,
                modifiers: modifiersOf(event),
            });
            held.delete(event.code);
        };
        onblur = () => {
            for (const code of held.values()) this.add({kind: Kind.key, code, action: Action.release});
            held.clear();
        };
        document.onpaste = (event) => {
            event.preventDefault();
            this.paste(event.clipboardData?.getData('text/plain') ?? '');
        };
    }

    // Virtual keyboards and IMEs send no key events, and only change the field. It always holds a space, so that
    // Backspace has something to delete.
    listenToField() {
        let before = (this.field.value = ' ');
        const reset = () => void (before = this.field.value = ' ');
        this.field.addEventListener('compositionend', reset);
        this.field.addEventListener('input', (event) => {
            const [was, now] = [[...before], [...(before = this.field.value)]];
            let same = 0;
            while (same < was.length && was[same] === now[same]) ++same;
            for (let gone = same; gone < was.length; ++gone) this.strike(codeOf({key: 'Backspace', code: ''}));
            this.type(now.slice(same).join(''));
            if (!(event instanceof InputEvent && event.isComposing)) reset();
        });
    }
}
