const TAP_PIXELS = 6;
const KEY_PIXELS = 70;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
/** @type {Record<string, number>} */
const ZOOMS = { "+": 2, "=": 2, "-": 0.5 };

/**
 * Moves the camera by mouse, touch and keyboard.
 * @param {HTMLElement} canvas
 * @param {import("./camera.mjs").Camera} camera
 * @param {(left: number, top: number, second: boolean) => void} tapped
 * @param {AbortSignal} [signal] ends the listening
 */
export function listen(canvas, camera, tapped, signal) {
  /** @template {keyof HTMLElementEventMap} K @param {K} type @param {(event: HTMLElementEventMap[K]) => void} heard */
  const on = (type, heard) => canvas.addEventListener(type, heard, { passive: false, signal });
  /** @type {Map<number, {x: number, y: number}>} */
  const fingers = new Map();
  let travelled = 0;

  const grip = () => {
    const [one, other = one] = fingers.values();
    return { x: (one.x + other.x) / 2, y: (one.y + other.y) / 2, span: Math.hypot(one.x - other.x, one.y - other.y) };
  };

  on("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    travelled = fingers.size === 0 ? 0 : Infinity;
    fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
  });
  on("pointermove", (event) => {
    if (!fingers.has(event.pointerId)) return;
    const before = grip();
    fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    const after = grip();
    travelled += Math.hypot(after.x - before.x, after.y - before.y);
    camera.pan(after.x - before.x, after.y - before.y);
    if (before.span > 0) camera.jump(camera.zoomed(after.span / before.span, after.x, after.y));
  });
  on("pointerup", (event) => {
    if (fingers.delete(event.pointerId) && travelled < TAP_PIXELS) tapped(event.clientX, event.clientY, event.shiftKey);
  });
  on("pointercancel", (event) => fingers.delete(event.pointerId));
  on("dblclick", (event) => camera.glide(camera.zoomed(2.5, event.clientX, event.clientY)));
  on("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
    camera.jump(camera.zoomed(Math.exp(-pixels / 450), event.clientX, event.clientY));
  });
  addEventListener(
    "keydown",
    (event) => {
      if ((event.target !== canvas && event.target !== document.body) || event.ctrlKey || event.metaKey || event.altKey)
        return;
      if (event.key in ARROWS) camera.pan(ARROWS[event.key][0] * KEY_PIXELS, ARROWS[event.key][1] * KEY_PIXELS);
      else if (event.key in ZOOMS) camera.glide(camera.zoomed(ZOOMS[event.key]));
      else if (event.key === "Home" || event.key === "0") camera.glide(camera.whole);
      else if (event.key === "Enter") tapped(camera.width / 2, camera.height / 2, event.shiftKey);
      else return;
      event.preventDefault();
    },
    { signal },
  );
}
