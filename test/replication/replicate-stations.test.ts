import { expect } from "chai";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  createRecord,
  examplePath,
  readStations,
  recordRows,
  replicateStations,
  simulateWind,
  tableToCsv,
} from "../../src/index";
import { verdictOn } from "../../src/replication/claims/claim-test";
import { CLAIM_TESTS } from "../../src/replication/claims/index";
import { independentAmong, sumUp } from "../../src/replication/numbers/sum-up";
import { loadPaper } from "../../src/reproduction/paper";
import { PAPER_IDS } from "../../src/reproduction/paper-ids";
import { scratchFolder, tuul } from "../support/command";

const ids = (claims) => claims.map(({ id }) => id);
const correlated = (names, correlation) => ({
  pairs: names.flatMap((one, index) =>
    names.slice(index + 1).map((other) => ({ stations: [one, other], correlation })),
  ),
});

describe("the tests of claims", () => {
  for (const paper of PAPER_IDS) {
    it(`cover each claim of ${paper}, whose released ids stay`, () => {
      const { claims } = loadPaper(paper, { edition: "latest" });
      expect(
        ids(CLAIM_TESTS[paper] ?? []),
        `Give each claim an entry in src/replication/claims`,
      ).to.have.members(ids(claims));
      if (loadPaper(paper, { edition: "latest" }).edition > 2)
        expect(ids(claims)).to.include.members(ids(loadPaper(paper, { edition: 2 }).claims));
    });
  }

  it("decide only by the whole interval", () => {
    const verdicts = [
      [1, 2],
      [0.5, 2],
      [0, 0.9],
      [3.1, 4],
      [0, 9],
    ].map(([lower, upper]) => verdictOn({ lower, upper }, [1, 3]));
    expect(verdicts).to.eql(["for", "undecided", "against", "against", "undecided"]);
  });

  it("refuse, and never fail on, records that hold little", () => {
    const { time, speed } = simulateWind({ seed: 1, days: 400, stepMinutes: 360 });
    const records = {
      "no time": createRecord({ speed }),
      "two rows": createRecord({ time: time.slice(0, 2), speed: [1, 2] }),
      constant: createRecord({ time, speed: speed.map(() => 4), direction: speed.map(() => 90) }),
      calm: createRecord({ time, speed: speed.map(() => 0) }),
    };
    const { claims } = replicateStations(Object.entries(records).map(([name, record]) => ({ name, record })));
    for (const { id, records: findings } of claims) {
      for (const { name, verdict, reason } of findings) {
        expect(reason, `${id}, ${name}`).not.to.match(/NaN|undefined|Infinity|is a bug/);
        if (name !== "no time") expect(verdict, `${id}, ${name}`).to.be.oneOf(["untestable", "undecided"]);
      }
    }
  });
});

describe("a reason", () => {
  it("says which months it took for winter, and why a claim stays undecided", () => {
    const record = simulateWind({ seed: 1, days: 1500, stepMinutes: 360 });
    const all = replicateStations([{ name: "a", record }]).claims;
    expect(all.find(({ id }) => id === "seasonal-cycle").summary).to.include("February (taken for winter)");
    const open = all.filter(({ summary }) => summary.includes("both sides of the limit"));
    expect([...new Set(open.map(({ verdict }) => verdict))]).to.eql(["undecided"]);
  });
});

describe("summing up", () => {
  const names = ["a", "b", "c", "d"];

  it("does not give one station's lack as that of all", () => {
    const records = names.map((name) => ({ name, verdict: "untestable", reason: `It lacks ${name}.` }));
    expect(sumUp(records, [], correlated(names, 0)).summary).to.include("At a: It lacks a.");
  });

  it("counts stations as n ÷ (1 + (n − 1) r)", () => {
    expect([0, 0.5, 1].map((correlation) => independentAmong(names, correlated(names, correlation)))).to.eql([
      4, 1.6, 1,
    ]);
    expect(independentAmong(["a", "b"], correlated(names, 1))).to.equal(1);
  });

  it("needs two thirds of the stations that can test a claim", () => {
    const of = (...verdicts) =>
      sumUp(
        verdicts.map((verdict, index) => ({ name: names[index], verdict, reason: "" })),
        names,
        correlated(names, 0.5),
      );
    expect(of("for", "for", "undecided", "untestable").verdict).to.equal("for");
    expect(of("against", "against", "against", "undecided", "undecided").verdict).to.equal("against");
    expect(of("for", "for", "against", "against").verdict).to.equal("mixed");
    expect(of("against", "undecided", "undecided", "against")).to.deep.include({
      verdict: "undecided",
      independentStations: 1.6,
    });
    expect(of("for", "for", "for", "for").summary).to.include("1.6 independent");
  });
});

describe("tuul replicate", () => {
  it("prints what the library gives, and daily means do not speak for a gamma distribution", async () => {
    const daily = examplePath("ireland-daily.csv");
    const { status, stdout, stderr } = tuul(["replicate", daily, "--wide", "--to", "1970", "--json"]);
    expect(status, stderr).to.equal(0);
    const { claims } = JSON.parse(stdout);
    const numbers = (all) =>
      all.map(({ records }) =>
        records.map(({ verdict, statistic, lower, upper }) => [verdict, statistic, lower, upper]),
      );
    expect(numbers(claims)).to.eql(
      numbers(replicateStations(await readStations(daily, { wide: true, to: "1970" })).claims),
    );
    expect(claims.find(({ id }) => id === "gamma").counts.untestable).to.equal(12);
    const spread = claims.find(({ id }) => id === "annual-spread");
    expect(spread.counts.untestable).to.equal(0);
    expect(spread.independentStations).to.be.within(1, 2);
  });

  it("writes a report for one paper, in which names stay text", () => {
    const [folder, out] = [scratchFolder(), join(scratchFolder(), "out")];
    ["=1+1", "<img src=x>"].forEach((name, seed) =>
      writeFileSync(join(folder, `${name}.csv`), tableToCsv(recordRows(simulateWind({ seed, days: 400 })))),
    );
    const { status, stderr } = tuul(["replicate", folder, "--paper", "aunin-2020", "--out", out]);
    expect(status, stderr).to.equal(0);
    expect(stderr).to.include("SIMULATED");
    const [, page] = /<main(.*)<\/main>/s.exec(readFileSync(join(out, "index.html"), "utf8"));
    expect(page).to.include("tuul-plot").and.not.include("<img").and.not.include("Holttinen");
    expect(readFileSync(join(out, "verdicts.csv"), "utf8")).to.match(/,"?'=1\+1/);
    expect(tuul(["replicate", folder, "--paper", "aunin"]).stderr).to.include("aunin-2020");
  });
});
