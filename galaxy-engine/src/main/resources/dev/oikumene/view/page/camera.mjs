const GLIDE_MS = 450;

/** @typedef {{gridOriginX: number, gridOriginY: number, gridWidth: number, gridHeight: number}} Bounds */

/** What part of a map the window shows. North is up, and the scale is in pixels per unit. */
export class Camera {
  x = 0;
  y = 0;
  scale = 1;
  width = innerWidth;
  height = innerHeight;
  #glide = 0;
  #changed;
  #bounds;
  #closest;

  /** @param {Bounds} bounds @param {number} closest the largest scale @param {() => void} changed */
  constructor(bounds, closest, changed) {
    this.#bounds = bounds;
    this.#closest = closest;
    this.#changed = changed;
  }

  /** The view of the whole map. */
  get whole() {
    const { gridOriginX, gridOriginY, gridWidth, gridHeight } = this.#bounds;
    const scale = Math.min(this.width / gridWidth, this.height / gridHeight, this.#closest / 4);
    return { x: gridOriginX + gridWidth / 2, y: gridOriginY + gridHeight / 2, scale };
  }

  /** @param {number} x */
  left(x) {
    return this.width / 2 + (x - this.x) * this.scale;
  }

  /** @param {number} y */
  top(y) {
    return this.height / 2 - (y - this.y) * this.scale;
  }

  /** The point under a pixel. @param {number} left @param {number} top */
  pointAt(left, top) {
    return { x: this.x + (left - this.width / 2) / this.scale, y: this.y - (top - this.height / 2) / this.scale };
  }

  /** @param {{x: number, y: number, scale: number}} view */
  jump(view) {
    this.stop();
    const { gridOriginX, gridOriginY, gridWidth, gridHeight } = this.#bounds;
    this.x = Math.max(gridOriginX, Math.min(gridOriginX + gridWidth, view.x));
    this.y = Math.max(gridOriginY, Math.min(gridOriginY + gridHeight, view.y));
    this.scale = this.#allowed(view.scale);
    this.#changed();
  }

  /** @param {{x: number, y: number, scale: number}} to */
  glide(to) {
    const { x, y, scale } = this;
    const start = matchMedia("(prefers-reduced-motion: reduce)").matches ? -Infinity : performance.now();
    const step = () => {
      const time = Math.min(1, (performance.now() - start) / GLIDE_MS);
      const eased = time * time * (3 - 2 * time);
      const now = scale * (to.scale / scale) ** eased;
      // Moving in step with the size of a pixel keeps the target in sight all the way.
      const moved = Math.abs(to.scale / scale - 1) < 0.01 ? eased : (1 / now - 1 / scale) / (1 / to.scale - 1 / scale);
      this.jump({ x: x + (to.x - x) * moved, y: y + (to.y - y) * moved, scale: now });
      if (time < 1) this.#glide = requestAnimationFrame(step);
    };
    step();
  }

  /** Ends a glide where it is. */
  stop() {
    cancelAnimationFrame(this.#glide);
  }

  /** Drags the map by some pixels. @param {number} right @param {number} down */
  pan(right, down) {
    this.jump({ x: this.x - right / this.scale, y: this.y + down / this.scale, scale: this.scale });
  }

  /** The view after zooming about a pixel. @param {number} factor */
  zoomed(factor, left = this.width / 2, top = this.height / 2) {
    const fixed = this.pointAt(left, top);
    const scale = this.#allowed(this.scale * factor);
    return { x: fixed.x - (left - this.width / 2) / scale, y: fixed.y + (top - this.height / 2) / scale, scale };
  }

  /** @param {number} scale */
  #allowed(scale) {
    return Math.max(this.whole.scale / 2, Math.min(this.#closest, scale));
  }
}
