// The exponent that carries a record to a hub, and how far off the mean there may be. docs/shear.md has the evidence.
import { optionHint } from "../../basics/option-hints";
import { durationsOf } from "../../stats/summaries/durations";
import type { WindRecord } from "../record/record";
import { knownLevels } from "./record-shear";

/** What {@link hubShear} finds. */
export interface HubShear {
  exponent: number;
  /** The second height behind the exponent; null if that was given or assumed. */
  otherHeight: number | null;
  /** The 95 % interval of the mean at the hub, as multiples of the mean that the exponent gives. */
  factors: { lower: number; upper: number };
  warnings: string[];
}

/** Between levels closer than this in ln z, an anemometer's error can outweigh the shear. */
const LEAST_SPAN = Math.log(1.3);
/** What calibration and mounting may do to one anemometer's mean, as a share of it. */
const SENSOR_ERROR = 0.025;
/** How much the local exponent may change, either way, for each unit of ln z. */
const BEND = 0.08;
/** What is assumed of an unmeasured exponent: from the sea or a ridge, to rough land with stable nights. */
const USUAL = { exponent: 1 / 7, least: 0.03, greatest: 0.35, margin: 0.1 };
/** A cup that shows under `stopped` m/s beside one over `turning` is dead or iced. */
export const CUP = { stopped: 0.5, turning: 3 };
/** Two means that need an exponent beyond these, even with `slack` in ln v, show a faulty anemometer and no shear. */
const CREDIBLE = { least: -0.1, greatest: 0.8, slack: 0.1 };

/**
 * Takes the exponent between the level at `from` and one other, since the shear near the ground says little of that
 * at a hub. The interval allows for the anemometers' errors, which the reach magnifies, and for a profile that bends.
 */
export function hubShear(record: WindRecord, from: number, to: number, given?: number): HubShear {
  const reach = Math.log(to / from);
  const levels = reach === 0 && given !== undefined ? [] : otherLevels(record, from, to);
  const other = levels.find(isCredible);
  const odd = levels.filter((level) => !isCredible(level)).map(({ height }) => height);
  const fault =
    `The mean at ${from} m is too unlike that at ${odd.join(" and ")} m for any usual shear, so the hub's exponent does not use the difference. ` +
    "Check these anemometers: one may be stuck, dragging or sheltered.";
  const { span = 1, exponent: measured = 0, trust = 0 } = other ?? {};
  const assumed = other ? USUAL.exponent : (given ?? USUAL.exponent);
  const estimate = trust * measured + (1 - trust) * assumed;

  // Each error is in ln v at the hub.
  const lever = (trust * reach) / span;
  const sensors = SENSOR_ERROR * Math.max(1, Math.hypot(1 - lever, lever));
  // A parabola leaves the line through two of its points by this much for each unit of curvature.
  const offLine = (trust * reach * (reach - span)) / 2;
  // A log law's exponent falls by its own square for each unit of ln z, and above a forest by half as much again.
  const bends = [-(BEND + 1.5 * measured ** 2) * offLine, BEND * offLine];
  const guesses = [
    Math.min(USUAL.least - assumed, -USUAL.margin),
    Math.max(USUAL.greatest - assumed, USUAL.margin),
  ].map((error) => (1 - trust) * reach * error);
  const [below, above] = [Math.min, Math.max].map(
    (side) => Math.hypot(sensors, side(...bends)) + Math.abs(side(...guesses)),
  );
  // A given exponent moves the result, but not what the mast says of the truth.
  const shift = (estimate - (given ?? estimate)) * reach;
  const isGuessed = given === undefined && reach !== 0 && trust < 0.75;
  const doubt = other
    ? `The levels at ${from} and ${other.height} m are too close, or share too few rows, to show the shear well, so the hub's exponent is drawn towards 1/7.`
    : "The record gives no shear, so the hub's exponent is taken to be 1/7, as over open land.";
  return {
    exponent: given ?? (other || reach !== 0 ? estimate : 0),
    otherHeight: other && given === undefined ? other.height : null,
    factors: {
      lower: Math.exp(Math.min(shift - below, -SENSOR_ERROR)),
      upper: Math.exp(Math.max(shift + above, SENSOR_ERROR)),
    },
    warnings: [
      ...(odd.length > 0 ? [fault] : []),
      ...(isGuessed ? [`${doubt} If you know the site's, add ${optionHint("shearExponent")}.`] : []),
    ],
  };
}

function isCredible({ exponent, span }: { exponent: number; span: number }): boolean {
  const slack = CREDIBLE.slack / Math.abs(span);
  return exponent > CREDIBLE.least - slack && exponent < CREDIBLE.greatest + slack;
}

/** Best first: the nearest level beyond the hub, or else the nearest that is far enough; `trust` falls from 1 where none will do. */
function otherLevels(record: WindRecord, from: number, to: number) {
  const levels = knownLevels(record);
  const start = from === record.height ? record : levels.find(({ height }) => height === from);
  const durations = durationsOf(record);
  const candidates = levels.flatMap(({ height, speed }) => {
    if (!start || height === from) return [];
    const { ratio, share } = ratioOfMeans(speed, start.speed, durations);
    if (!(ratio > 0 && ratio < Infinity)) return [];
    const span = Math.log(height / from);
    const isBeyond = (height - to) * (to - from) > 0;
    // A level that ran for under half of the time may have seen one season's shear only.
    const trust = Math.min(1, 2 * share) * (isBeyond ? 1 : Math.min(1, (span / LEAST_SPAN) ** 2));
    return { height, span, isBeyond, trust, exponent: Math.log(ratio) / span };
  });
  return candidates.sort(
    (a, b) => b.trust - a.trust || +b.isBeyond - +a.isBeyond || Math.abs(a.span) - Math.abs(b.span),
  );
}

/** Over the rows that both have, light winds included, since the hub's mean includes them. `share` is of the base's rows. */
function ratioOfMeans(speeds: Float64Array, base: Float64Array, durations: Float64Array | undefined) {
  let [total, baseTotal, shared, count] = [0, 0, 0, 0];
  let isDead = false;
  for (let row = 0; row < base.length; row++) {
    if (Number.isNaN(base[row])) continue;
    count++;
    const [slower, faster] = [Math.min(speeds[row], base[row]), Math.max(speeds[row], base[row])];
    // A dead cup stays dead through a lull, until it turns again.
    isDead = slower < CUP.stopped && (isDead || faster > CUP.turning);
    if (Number.isNaN(slower) || isDead) continue;
    total += (durations?.[row] ?? 1) * speeds[row];
    baseTotal += (durations?.[row] ?? 1) * base[row];
    shared++;
  }
  return { ratio: total / baseTotal, share: shared / count };
}
