// Rykhlov's coefficients are for his own region, and his curves mostly tell one station from another.
// So his method is repeated on the stations given, and only summer is judged at a single mast.
import { DAY } from "../../basics/time";
import { wording } from "../../reproduction/wording";
import { normalQuantile } from "../../stats/numerics/special";
import { fitCurve, type CurveFamily, type CurveOptions } from "../../stats/regression/curves";
import { fitLine, fitThroughOrigin } from "../../stats/regression/line";
import { mean } from "../../stats/summaries/moments";
import { levelAtHeight } from "../../wind/heights/sector-pairs";
import { extrapolateMeanSpeed, fitShear } from "../../wind/heights/shear";
import { forEachCalendarRun, typicalStep } from "../../wind/record/calendar";
import {
  needs,
  verdictOn,
  type ClaimTest,
  type Estimate,
  type NetworkClaim,
  type Range,
  type StationClaim,
} from "./claim-test";
import { jackknife, mapInterval } from "./intervals";
import { heightsNear } from "./two-heights";
import type { WindRecord } from "../../wind/record/record";

/** Mean speeds at 10 m and 100 m, and the exponent and roughness length that join them. */
type Profile = Record<"v" | "V" | "m" | "z0", number>;
type Parameter = "m" | "z0";
type Climate = { months: Profile[]; year: Profile };

function profileOf(heights: number[], speeds: number[]): Profile {
  const [v, V] = [10, 100].map(fitShear(heights, speeds).powerLawAt);
  const { exponent, roughness } = fitShear([10, 100], [v, V]);
  return { v, V, m: exponent, z0: roughness };
}

/** Every month of every year that has two weeks of speeds at both heights. */
function monthsOf(record: WindRecord): (Profile & { month: number })[] {
  const heights = heightsNear(record, [10, 100], 2);
  const [low, high] = heights.map((height) => levelAtHeight(record, height).speed);
  const step = typicalStep(record);
  needs(step <= 31 * DAY, "monthly means, or shorter ones");
  const months: ReturnType<typeof monthsOf> = [];
  forEachCalendarRun(record, "month", (month, from, to) => {
    const rows = Array.from({ length: to - from }, (_, place) => from + place).filter(
      (row) => low[row] + high[row] >= 0,
    );
    if (rows.length * step < 14 * DAY) return;
    const means = [low, high].map((speed) => mean(rows.map((row) => speed[row])));
    if (means.every((speed) => speed > 0)) months.push({ month, ...profileOf(heights, means) });
  });
  return months;
}

/** The jackknife on a scale where the statistic is about normal; `back` leads from there. */
const leavingOut = <Unit>(units: Unit[], of: (units: Unit[]) => number, back = (value: number) => value) =>
  mapInterval(
    jackknife(units, (some) => of([...some])),
    back,
  );

const summer: StationClaim = {
  id: "summer",
  measure: "Summer's departure at 100 m, for an equal wind at 10 m (%)",
  // He puts the random error of an observed mean at 5 % or more.
  holdsWithin: [5, Infinity],
  test({ record, position }) {
    const months = monthsOf(record);
    needs(!position || Math.abs(position.latitude) > 23.4, "a station outside the tropics, with a summer");
    const [season, name] =
      position && position.latitude < 0
        ? [[12, 1, 2], "December to February"]
        : [[6, 7, 8], `June to August${position ? "" : " (taken for summer)"}`];
    const isSummer = ({ month }: { month: number }) => Number(season.includes(month));
    const count = months.filter(isSummer).length;
    needs(
      count >= 3 && months.length - count >= 6,
      `three months from ${name} and six others, each with two weeks of data`,
    );
    const shiftOfExponent = (some: typeof months) => {
      const line = fitLine(column(some, "v"), some.map(isSummer));
      const unexplained = some.map((month) => isSummer(month) - line.predict(month.v));
      return fitThroughOrigin(unexplained, column(some, "m")).slope;
    };
    const { statistic, lower, upper } = leavingOut(
      months,
      shiftOfExponent,
      (shift) => 100 * (10 ** shift - 1),
    );
    const reason =
      `For an equal wind at 10 m, the wind at 100 m is ${Math.abs(statistic).toFixed(1)} % ${statistic < 0 ? "weaker" : "stronger"} ` +
      `from ${name} than otherwise, over ${months.length} months. Summer needs its own formula if that passes 5 %, his least error of an observed mean.`;
    return {
      statistic: Math.abs(statistic),
      lower: Math.max(0, lower, -upper),
      upper: Math.max(upper, -lower),
      reason,
    };
  },
};

function onNetwork(
  id: string,
  measure: string,
  holdsWithin: Range,
  judge: (stations: Climate[]) => Estimate,
): NetworkClaim<Climate> {
  return {
    id,
    measure,
    holdsWithin,
    keep({ record }) {
      const all = monthsOf(record);
      const byMonth = Array.from({ length: 12 }, (_, place) =>
        all.filter(({ month }) => month === place + 1),
      );
      needs(
        byMonth.every(({ length }) => length >= 3),
        "three years of every month at each of five stations, since his curves join long means of several stations",
      );
      const meanProfile = (some: Profile[]) =>
        profileOf([10, 100], [mean(column(some, "v")), mean(column(some, "V"))]);
      const months = byMonth.map(meanProfile);
      needs(
        months.every(({ z0 }) => z0 > 0),
        "a wind that grows with height in every month",
      );
      return { months, year: meanProfile(months) };
    },
    compare(stations) {
      needs(stations.length >= 5, "five stations with two heights each");
      const estimate = judge(stations.map(({ kept }) => kept));
      return {
        ...estimate,
        reason: `With his curves refitted to these ${stations.length} stations, ${estimate.reason}`,
      };
    },
  };
}

const allMonths = (stations: Climate[]) => stations.flatMap(({ months }) => months);
const allYears = (stations: Climate[]) => stations.map(({ year }) => year);
const column = (profiles: Profile[], name: keyof Profile) => profiles.map((profile) => profile[name]);
const curveOf = (profiles: Profile[], of: Parameter, options: CurveOptions = { family: "exponential" }) =>
  fitCurve(column(profiles, "v"), column(profiles, of), options);

/** The size of each station's error in per cent: of an annual parameter, or of the speed at 100 m that it gives. */
function annualErrors(stations: Climate[], parameter: Parameter, of: Parameter | "V"): number[] {
  const curve = curveOf(allYears(stations), parameter);
  const law = { from: 10, to: 100, [parameter === "m" ? "exponent" : "roughness"]: curve };
  return allYears(stations).map((year) => {
    const estimate = extrapolateMeanSpeed(year.v, law);
    return 100 * Math.abs((of === "V" ? estimate.speed : estimate.parameter) / year[of] - 1);
  });
}

const MOSTLY: Range = [wording.mostShare, 1];

/** "Mostly within 3 %, and at worst 6 %", in whole per cent as he prints them, with Wilson's interval. */
function withinHisLimits(what: string, errors: number[]): Estimate {
  const [count, within] = [errors.length, errors.filter((error) => Math.round(error) <= 3).length];
  const [z, worst] = [normalQuantile(0.95), Math.max(...errors)];
  const [lower, upper] = [-z, z].map(
    (side) =>
      (within + z ** 2 / 2 + side * Math.sqrt(within - within ** 2 / count + z ** 2 / 4)) / (count + z ** 2),
  );
  const share = { statistic: within / count, lower: within ? lower : 0, upper: within < count ? upper : 1 };
  const verdict = verdictOn(share, MOSTLY);
  const reason = `${what} within 3 % at ${within} of them. The worst is missed by ${worst.toFixed(1)} %, where he allows 6 %.`;
  // One bad station may be a bad sensor, so it withholds support but does not refute.
  return { ...share, reason, verdict: verdict === "for" && Math.round(worst) > 6 ? "undecided" : verdict };
}

function link(stations: Climate[]): Estimate {
  const closeness = (some: Climate[], parameter: Parameter) => {
    const { b, rSquaredFittedScale } = curveOf(allMonths(some), parameter);
    return -Math.sign(b) * Math.sqrt(Math.min(1 - 1e-12, Math.max(0, rSquaredFittedScale)));
  };
  const [m, z0] = [closeness(stations, "m"), closeness(stations, "z0")];
  const reason = `the monthly m falls with the wind at 10 m with a correlation of ${m.toFixed(2)}, and z₀ with ${z0.toFixed(2)}. The weaker decides; that wind enters both sides, which flatters both.`;
  return {
    ...leavingOut(stations, (some) => Math.atanh(closeness(some, m < z0 ? "m" : "z0")), Math.tanh),
    reason,
  };
}

function exponential(stations: Climate[]): Estimate {
  const score = (family: CurveFamily, some = stations) =>
    curveOf(allMonths(some), "m", { family, residuals: "absolute" }).rSquaredOriginalScale;
  const rivals: CurveFamily[] = ["power", "linear", "logarithmic"];
  const [rival] = rivals.sort((one, other) => score(other) - score(one));
  const reason = `the exponential has R² ${score("exponential").toFixed(3)} for the monthly m, and the ${rival} curve, its best rival with two coefficients, ${score(rival).toFixed(3)}. All are fitted to m itself.`;
  return { ...leavingOut(stations, (some) => score("exponential", some) - score(rival, some)), reason };
}

function parameters(stations: Climate[]): Estimate {
  const [m, z0] = [annualErrors(stations, "m", "m"), annualErrors(stations, "z0", "z0")];
  const worse = m.map((error, place) => Math.max(error, z0[place]));
  return withinHisLimits("both annual parameters are", worse);
}

const accuracy = (stations: Climate[]) =>
  withinHisLimits("the power law gives the annual wind at 100 m", annualErrors(stations, "m", "V"));

function powerLaw(stations: Climate[]): Estimate {
  const error = (parameter: Parameter, some = stations) => mean(annualErrors(some, parameter, "V"));
  const reason = `the annual wind at 100 m is missed by ${error("m").toFixed(2)} % on average by the power law, and ${error("z0").toFixed(2)} % by the log law.`;
  return {
    ...leavingOut(stations, (some) => Math.log(error("z0", some) / error("m", some)), Math.exp),
    reason,
  };
}

function universal(stations: Climate[]): Estimate {
  const gap = (some: Climate[]) => {
    const [annual, monthly] = [allYears(some), allMonths(some)].map((profiles) => curveOf(profiles, "m"));
    return Math.max(...allMonths(stations).map(({ v }) => Math.abs(annual.predict(v) - monthly.predict(v))));
  };
  const reason = `the curve of the annual means and that of the months differ in m by up to ${gap(stations).toFixed(3)}, where he finds 0.01.`;
  return { ...leavingOut(stations, gap, (value) => Math.max(0, value)), reason };
}

// He prints two decimals, so a lead of −0.005 is a tie, and a gap under 0.015 is his 0.01.
export const rykhlovClaims: readonly ClaimTest[] = [
  onNetwork("link", "Correlation of the parameters with the 10 m wind", [wording.closeCorrelation, 1], link),
  onNetwork("exponential", "The exponential's lead in R², for monthly m", [-0.005, Infinity], exponential),
  summer,
  onNetwork("parameters", "Share of stations with both annual parameters within 3 %", MOSTLY, parameters),
  onNetwork("accuracy", "Share of stations with the annual wind at 100 m within 3 %", MOSTLY, accuracy),
  onNetwork("power-law", "The log law's mean error over the power law's", [1, Infinity], powerLaw),
  onNetwork("universal", "Widest gap in m between the annual and the monthly curve", [0, 0.015], universal),
];
