// The page's side of Suite/BlazorDriver.cs. The page's clock stands still here, and moves only with the circuit's manual clock.

/** @typedef {{ invokeMethodAsync(method: string, ms: number): Promise<void> }} Board */

/** The names that Sight.cs gives to the parts that Tactus draws. */
const parts = { '.tactus-ghost': 'ghost', '.tactus-marquee-box': 'marquee box', '.tactus-slide-handle': 'slide handle' };

// A page that is still busy after so many round trips at one instant is in an endless loop.
const mostTrips = 200;

/** @type {Map<number, { run: () => void, everyMs: number, due: number }>} */
const intervals = new Map();
let now = performance.now();
let lastInterval = 0;

// The browser answers every call and every render of the server's, so this counts the traffic of both ways.
let sent = 0;

/** @type {Board} */
let board;

const frame = () => new Promise(requestAnimationFrame);

/** @param {Element} element */
const focusableAround = element => /** @type {HTMLElement | null} */ (element.closest('[tabindex], button'));

/** @param {Element} element */
const nameOf = element => Object.entries(parts).find(([selector]) => element.matches(selector))?.[1] ?? element.getAttribute('data-name');

const shown = () => [...document.querySelectorAll(['[data-name]:not(.tactus-ghost *)', ...Object.keys(parts)].join())]
  .filter(element => element.checkVisibility({ visibilityProperty: true }));

/** @param {string} name */
function find(name) {
  const element = shown().find(each => nameOf(each) === name);
  if (!element) throw new Error(`"${name}" is not shown.`);
  return element;
}

function stopTime() {
  performance.now = () => now;
  Object.assign(window, {
    setInterval: (/** @type {() => void} */ run, /** @type {number} */ everyMs) => {
      intervals.set(++lastInterval, { run, everyMs, due: now + everyMs });
      return lastInterval;
    },
    clearInterval: (/** @type {number} */ id) => intervals.delete(id),
  });

  // The browser times a long press by the real clock, so a busy machine would open a menu under any finger.
  addEventListener('contextmenu', e => [e.preventDefault(), e.stopImmediatePropagation()], { capture: true });
}

/** @param {Board} dotNet */
export async function connect(dotNet) {
  board = dotNet;
  stopTime();
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (/** @type {ArrayBuffer} */ data) {
    sent++;
    send.call(this, data);
  };

  // A download is no traffic of the circuit's, so the page would seem idle while Tactus's script is on its way.
  await import(new URL('_content/Tactus.Blazor/tactus.js', document.baseURI).href);
}

/** Lets time pass in slices, so that the browser and the server answer each other meanwhile. @param {number} ms @param {number} sliceMs */
export async function wait(ms, sliceMs) {
  for (let left = ms; left > 0; left -= sliceMs) {
    const step = Math.min(left, sliceMs);
    await frame();
    await board.invokeMethodAsync('Pass', step);
    now += step;
    for (const interval of [...intervals.values()].filter(each => each.due <= now)) {
      interval.due = now + interval.everyMs;
      interval.run();
    }
  }
}

/** Waits until two frames and a round trip have brought no other traffic, and then describes what is shown. */
export async function look() {
  for (let trips = 0, before = NaN; sent !== before + 1; trips++) {
    if (trips === mostTrips) throw new Error('The page and the server never fall silent.');
    before = sent;
    document.getAnimations().filter(each => each instanceof CSSTransition).forEach(each => each.finish());

    // An observer reports at the end of one frame, and its message leaves with the next.
    await frame();
    await frame();
    await board.invokeMethodAsync('Pass', 0);
  }

  return JSON.stringify(shown().map(element => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return {
      name: nameOf(element),
      box: { x, y, width, height },
      marks: Object.keys(/** @type {HTMLElement} */ (element).dataset),
      isFocused: focusableAround(element) === document.activeElement,
      isSelected: element.closest('[aria-selected=true], [data-selected]') !== null,
    };
  }));
}

/** @param {string} name */
export function focus(name) {
  const element = focusableAround(find(name));
  if (!element) throw new Error(`"${name}" takes no focus.`);
  element.focus();
}

/** @param {string} name @param {number} top */
export function scroll(name, top) {
  find(name).scrollTop = top;
}
