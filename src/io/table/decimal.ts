import { byteText, textBytes } from "../source/bytes";

const [PLUS, COMMA, MINUS, POINT, ZERO, LETTER_E] = textBytes("+,-.0e");
const POWERS_OF_TEN = Float64Array.from({ length: 21 }, (_, power) => Number(`1e${power}`));
const SPLITTER = 2 ** 27 + 1;

/**
 * The number written in `bytes` from `start` up to `end`, with a decimal point or comma; NaN if it is
 * anything else. It gives the same double as `Number`, to the last bit, without making a string.
 */
export function parseDecimal(bytes: DataView, start: number, end: number): number {
  if (start >= end) return NaN;
  const sign = bytes.getUint8(start);
  // The first 15 digits are exact in a double; any further ones are gathered apart.
  let head = 0;
  let tail = 0;
  let digits = 0;
  let point = -1;
  for (let at = sign === MINUS || sign === PLUS ? start + 1 : start; at < end; at++) {
    const byte = bytes.getUint8(at);
    if (byte >= ZERO && byte <= ZERO + 9) {
      if (digits++ < 15) head = head * 10 + (byte - ZERO);
      else tail = tail * 10 + (byte - ZERO);
    } else if ((byte === POINT || byte === COMMA) && point < 0) {
      point = digits;
      for (let four; at + 4 < end && digits <= 11 && (four = fourDigits(bytes, at + 1)) >= 0; at += 4) {
        head = head * 10_000 + four;
        digits += 4;
      }
    } else return digits > 0 && (byte | 32) === LETTER_E ? parseSlowly(bytes, start, end) : NaN;
  }
  if (digits === 0) return NaN;
  if (digits > 20) return parseSlowly(bytes, start, end);
  const divisor = POWERS_OF_TEN[point < 0 ? 0 : digits - point];
  const size = digits <= 15 ? head / divisor : divideLong(head, POWERS_OF_TEN[digits - 15], tail, divisor);
  return sign === MINUS ? 0 - size : size;
}

/** The value of four digits, read as one word; −1 if any of the bytes is no digit. */
function fourDigits(bytes: DataView, at: number): number {
  const digits = bytes.getInt32(at, true) ^ 0x30303030;
  if (((digits | (digits + 0x06060606)) & 0xf0f0f0f0) !== 0) return -1;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >> 16);
}

function parseSlowly(bytes: DataView, start: number, end: number): number {
  const text = byteText(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start));
  const value = Number(text.replace(",", "."));
  return Number.isFinite(value) ? value + 0 : NaN;
}

/** (head × shift + tail) / divisor with a single rounding: divide, then correct by the exact remainder. */
function divideLong(head: number, shift: number, tail: number, divisor: number): number {
  const high = head * shift;
  const low = productError(head, shift, high) + tail;
  const quotient = high / divisor;
  const back = quotient * divisor;
  return quotient + (high - back - productError(quotient, divisor, back) + low) / divisor;
}

/** What rounding took from `product` = a × b (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
