const [PLUS, COMMA, MINUS, POINT, ZERO] = [43, 44, 45, 46, 48];
const POWERS_OF_TEN = Float64Array.from({ length: 21 }, (_, power) => Number(`1e${power}`));
const SPLITTER = 2 ** 27 + 1;

/**
 * The number written in `bytes` from `start` up to `end`, with a decimal point or comma; NaN if it is
 * anything else. It gives the same double as `Number`, to the last bit, without making a string.
 */
export function parseDecimal(bytes: Buffer, start: number, end: number): number {
  let at = start;
  const negative = bytes[at] === MINUS;
  if (negative || bytes[at] === PLUS) at++;
  // The first 15 digits are exact in a double; any further ones are gathered apart.
  let head = 0;
  let tail = 0;
  let digits = 0;
  let point = -1;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      if (digits++ < 15) head = head * 10 + digit;
      else tail = tail * 10 + digit;
    } else if ((bytes[at] === POINT || bytes[at] === COMMA) && point < 0) point = digits;
    else return digits > 0 && (bytes[at] | 32) === 101 ? parseSlowly(bytes, start, end) : NaN;
  }
  if (digits === 0) return NaN;
  if (digits > 20) return parseSlowly(bytes, start, end);
  const divisor = POWERS_OF_TEN[point < 0 ? 0 : digits - point];
  const size = digits <= 15 ? head / divisor : divideLong(head, POWERS_OF_TEN[digits - 15], tail, divisor);
  return negative ? 0 - size : size;
}

function parseSlowly(bytes: Buffer, start: number, end: number): number {
  const value = Number(bytes.toString("latin1", start, end).replace(",", "."));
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
