// Turns the browser's events into PointerMessage in Hosting/Messages.cs.

/** By an event's `button`. The last is a pen's eraser. */
export const buttons = ['primary', 'middle', 'secondary', undefined, undefined, 'primary'];

const buttonBits = [1, 4, 2, 8, 16, 32];
const eraser = 5;

/** Whether a button, as `button` counts them, is down. @param {number} button @param {MouseEvent} e */
export const isHeld = (button, e) => (e.buttons & buttonBits[button]) !== 0;

/** @param {Partial<PointerEvent>} e */
export const kindOf = e => ['touch', 'pen'].find(kind => kind === e.pointerType) ?? 'mouse';

/** As the bits of ModifierKeys. @param {MouseEvent | KeyboardEvent} e */
export const modifiersOf = e => +e.shiftKey | +e.ctrlKey << 1 | +e.altKey << 2 | +e.metaKey << 3;

/** Where a device measures nothing, a browser gives a pressure of a half, no tilt and a size of one. Those are left out.
 * @param {string} phase @param {MouseEvent & Partial<PointerEvent>} e */
export const sampleOf = (phase, e) => ({
  type: 'pointer', phase, time: e.timeStamp, id: e.pointerId ?? -1, x: e.clientX, y: e.clientY, kind: kindOf(e), modifiers: modifiersOf(e),
  pressure: e.pointerType === 'pen' || (e.pressure && e.pressure !== 0.5) ? e.pressure : undefined,
  tilt: e.tiltX || e.tiltY ? [e.tiltX, e.tiltY] : undefined,
  size: Number(e.width) > 1 || Number(e.height) > 1 ? [e.width, e.height] : undefined,
  isEraser: e.button === eraser || isHeld(eraser, e) || undefined,
});
