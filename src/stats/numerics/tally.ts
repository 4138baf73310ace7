import type { Points } from "./condense";

/**
 * The distinct values in the order of their first coming, and how often each occurs. None may be NaN. A logger writes few distinct
 * values, and a hash table of their bits counts them several times as fast as a sort or a `Map`.
 */
export function tally(values: Float64Array): Points {
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const shift = Math.clz32(2 * values.length + 1);
  // Each slot holds a place in `distinct`, counted from 1.
  const slots = new Int32Array(2 ** (32 - shift));
  const distinct = new Float64Array(values.length);
  const counts = new Float64Array(values.length);
  let size = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    // Zero has two patterns of bits.
    const bits = value === 0 ? 0 : words[2 * index] ^ words[2 * index + 1];
    let slot = Math.imul(bits, 0x9e3779b1) >>> shift;
    while (slots[slot] > 0 && distinct[slots[slot] - 1] !== value) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] === 0) {
      distinct[size] = value;
      slots[slot] = ++size;
    }
    counts[slots[slot] - 1]++;
  }
  return { values: distinct.subarray(0, size), weights: counts.subarray(0, size) };
}
