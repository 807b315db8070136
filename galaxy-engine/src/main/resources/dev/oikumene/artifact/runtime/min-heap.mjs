/** A binary heap of whole numbers, least key first. */
export class MinHeap {
  size = 0;
  keys = new Float64Array(1024);
  values = new Int32Array(1024);

  /**
   * @param {number} key
   * @param {number} value
   */
  push(key, value) {
    if (this.size === this.keys.length) this.#grow();
    const { keys, values } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      values[at] = values[parent];
      at = parent;
    }
    keys[at] = key;
    values[at] = value;
  }

  pop() {
    const { keys, values } = this;
    const least = values[0];
    const last = --this.size;
    const key = keys[last];
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      values[at] = values[child];
      at = child;
    }
    keys[at] = key;
    values[at] = values[last];
    return least;
  }

  #grow() {
    const { keys, values } = this;
    this.keys = new Float64Array(2 * keys.length);
    this.values = new Int32Array(2 * values.length);
    this.keys.set(keys);
    this.values.set(values);
  }
}
