import { expect } from "chai";
import { hours, read, refusal, rounded, stamps } from "../../support/wind-files";

describe("the choice of columns", () => {
  it("takes the nearest vane under any name, and says why", async () => {
    const { source } = await read(hours("140m Wind Speed,140m Windvane,50m Wind Direction", ["5,270,200"]));
    expect(source.choices[1]).to.eql({
      role: "direction",
      column: "140m Windvane",
      reason: "it is nearest to the speed's height",
    });
  });

  it("warns of a vane far from the anemometer", async () => {
    expect((await read(hours("speed 140m,dir 50m", ["5,200"]))).warnings.join()).to.contain(
      "at 50 m, but the speed is from 140 m",
    );
  });

  it("finds a deviation among look-alikes, and under a one-letter name", async () => {
    const lidar =
      "80m Wind Speed (m/s),80m Wind Speed Dispersion (m/s),80m Z-wind Dispersion (m/s),80m Dopp Spect Broad (m/s)";
    expect(rounded((await read(hours(lidar, ["5,0.5,0.2,0.1"]))).speedDeviation)).to.eql([0.5]);
    expect(
      rounded((await read(hours("v1_40m_avg,v1_40m_std,v1_40m_max", ["5,0.5,9"]))).speedDeviation),
    ).to.eql([0.5]);
  });

  it("takes no gust or lone component for a speed, where a legend tells", async () => {
    for (const [name, legend] of [
      ["fg10", "Maximum 10 metre wind gust"],
      ["u10", "10 metre U wind component"],
    ]) {
      expect(await refusal(read(`# ${name}: ${legend}\n${hours(`${name} (m/s)`, [5])}`))).to.contain(
        "None of its columns",
      );
    }
  });

  it("takes no flag or unit code for a speed", async () => {
    const record = await read(hours("wind_speed_unit_id,wind_speed,wind_speed_q,wind_speed_j", ["4,8,1,0"]));
    expect(record.source.speedColumn).to.equal("wind_speed");
  });

  it("speaks of an empty column only if that would have been the main one", async () => {
    const warnings = async (cells: string) =>
      (await read(hours("speed 100m,speed 120m,speed 140m", [cells]))).warnings.join();
    expect(await warnings("4,,5")).not.to.contain("another column was taken");
    expect(await warnings("4,5,")).to.contain("another column was taken");
  });

  it("does not take a day of the year for a month, and says that it guessed the time", async () => {
    const record = await read("2021 2 1 2 0 0 4.2\n2021 2 1 2 0 1 5.1\n2021 2 1 2 0 2 6.3\n", { speed: 7 });
    expect(stamps(record)?.[2]).to.equal("2021-01-02 00:02");
    expect(record.warnings.join()).to.contain("by their ranges");
  });
});
