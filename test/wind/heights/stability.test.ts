import { expect } from "chai";
import { InputError } from "../../../src/basics/input-error";
import { createRecord } from "../../../src/wind/record/create-record";
import { stabilityBySector, stabilityClass } from "../../../src/wind/heights/stability";

describe("stabilityClass", () => {
  it("calls warm air over cold water stable, from the threshold on", () => {
    const classes = [-3, -2.9, 2.9, 4.1 - 1.1].map((difference) => stabilityClass(difference));
    expect(classes).eql(["unstable", "neutral", "neutral", "stable"]);
    expect(stabilityClass(1, { threshold: 0.5 })).equal("stable");
  });

  it("refuses a gap, and kelvins less degrees Celsius", () => {
    for (const difference of [NaN, 275]) expect(() => stabilityClass(difference)).throw(InputError);
  });
});

describe("stabilityBySector", () => {
  const may = (day: number, hour: number) => Date.UTC(2000, 4, day, hour);
  const record = createRecord({
    time: [may(1, 6), may(1, 18), may(2, 6), may(3, 6), may(4, 6)],
    speed: [5, 5, 5, 0, 5],
    direction: [90, 90, 90, 90, 90],
  });
  const differences = [1, 9, 2, 20, NaN];
  const filled = (hour?: number) => stabilityBySector(record, differences, { hour }).filter(({ n }) => n > 0);

  it("averages by sector and month, without calms and gaps", () => {
    expect(filled()).eql([{ sector: "E", period: "May", n: 3, airMinusWater: 4, stability: "stable" }]);
  });

  it("can keep to one hour of the day", () => {
    expect(filled(6)[0]).include({ n: 2, airMinusWater: 1.5, stability: "neutral" });
    expect(() => filled(24)).throw(InputError, /0 to 23/);
  });

  it("refuses a missing-value code and a column of another length", () => {
    expect(() => stabilityBySector(record, [1, -99, 1, 1, 1])).throw(InputError, /-99/);
    expect(() => stabilityBySector(record, [1])).throw(InputError, /equally long/);
  });
});
