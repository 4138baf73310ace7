import { formatNumber } from "../report/table";
import { InputError } from "../basics/input-error";
import { requirePositive } from "../basics/values";

/** A computed value, with the range that the rounding of its inputs leaves open. */
export interface RoundedValue {
  value: number;
  low: number;
  high: number;
}

/** A stated rule for how far a computed value may lie from the printed one. */
export interface ToleranceRule {
  description: string;
  /** `unit` is one unit of the last printed digit. */
  allowed(cell: { printed: number; unit: number; computed: number | RoundedValue }): number;
}

/** The rules. Choose one from what is known of the printed numbers, never from what makes them pass. */
export const tolerance = {
  /** For counts, sums and copies. */
  exact: { description: "none, the numbers must be equal", allowed: () => 0 } as ToleranceRule,

  /** The computed value rounds to the printed one. */
  printedDigits: {
    description: "half a unit of the last printed digit",
    allowed: ({ unit }) => unit / 2,
  } as ToleranceRule,

  /** The printed value is the rounding of some value that the rounded inputs allow. Compute with {@link withinRounding}. */
  inputRounding: {
    description: "half a unit of the last printed digit, plus what the rounding of the inputs allows",
    allowed({ printed, unit, computed }) {
      if (typeof computed === "number") {
        throw new InputError(
          "tolerance.inputRounding needs cells computed with withinRounding(formula, inputs).",
        );
      }
      return (
        unit / 2 + (printed > computed.value ? computed.high - computed.value : computed.value - computed.low)
      );
    },
  } as ToleranceRule,

  /** So many units of the last printed digit. */
  lastDigit(units: number, why: string): ToleranceRule {
    const amount = `${requirePositive(units, "units")} unit${units === 1 ? "" : "s"} of the last printed digit`;
    return reasoned(amount, why, ({ unit }) => units * unit);
  },

  /** The computed value rounds to the printed one at so many significant digits, for numbers such as 213 000. */
  significantDigits(digits: number): ToleranceRule {
    requirePositive(digits, "digits");
    return {
      description: `rounding to ${digits} significant digit${digits === 1 ? "" : "s"}`,
      allowed: ({ printed, unit }) =>
        Math.max(unit, 10 ** (Math.floor(Math.log10(Math.abs(printed))) + 1 - digits)) / 2,
    };
  },

  /** A share of the printed value: 0.01 is 1 %. */
  relative(share: number, why: string): ToleranceRule {
    const amount = `${formatNumber(100 * requirePositive(share, "share"))} % of the printed value`;
    return reasoned(amount, why, ({ printed }) => share * Math.abs(printed));
  },

  /** A fixed amount, in the column's unit. */
  absolute(amount: number, why: string): ToleranceRule {
    return reasoned(`±${formatNumber(requirePositive(amount, "amount"))}`, why, () => amount);
  },
};

function reasoned(amount: string, why: string, allowed: ToleranceRule["allowed"]): ToleranceRule {
  if (!why) throw new InputError(`A tolerance of ${amount} needs its reason as the second argument.`);
  return { description: `${amount} (${why})`, allowed };
}

const MOST_CORNER_INPUTS = 12;

/**
 * Evaluates a formula at its printed inputs, each given as `[value, half a unit of its last digit]`, and finds
 * how far their rounding can move it. The formula must rise or fall steadily with each input over that range.
 */
export function withinRounding(
  formula: (...inputs: number[]) => number,
  inputs: readonly (readonly number[])[],
): RoundedValue {
  const moved = (side: (index: number) => number) =>
    formula(...inputs.map(([value, half], index) => value + side(index) * half));
  const value = moved(() => 0);
  let corners: number[];
  if (inputs.length <= MOST_CORNER_INPUTS) {
    corners = Array.from({ length: 2 ** inputs.length }, (_, corner) =>
      moved((index) => (corner & (1 << index) ? 1 : -1)),
    );
  } else {
    // Too many corners to visit: go straight to the highest and the lowest.
    const slopes = inputs.map((_, one) => Math.sign(moved((index) => (index === one ? 1 : 0)) - value));
    corners = [moved((index) => slopes[index]), moved((index) => -slopes[index])];
  }
  return { value, low: Math.min(value, ...corners), high: Math.max(value, ...corners) };
}
