import { expect } from "chai";
import { averageRecord } from "../../../src/wind/record/averaging";
import { selectPeriod } from "../../../src/wind/record/grouping";
import { hours, read, rounded } from "../../support/wind-files";

const weatherOf = async (header: string, cells: string, preamble = "", options = {}) => {
  const { weather } = await read(preamble + hours(`speed (m/s),${header}`, [`5,${cells}`]), options);
  return Object.fromEntries(
    Object.entries(weather).map(([name, values]) => [name, Number(values[0].toFixed(2))]),
  );
};

describe("the weather beside the wind", () => {
  const columns: [string, string, object][] = [
    [
      "Air Temperature (°F),Water temp [K],RH (%)",
      "50,280.15,80",
      { airTemperature: 10, waterTemperature: 7, humidity: 80 },
    ],
    [
      "Õhutemperatuur °C,Veetemperatuur,Õhurõhk (hPa)",
      "-3,4,990",
      { airTemperature: -3, waterTemperature: 4, pressure: 990 },
    ],
    [
      "Pressure (inHg),Air Density (3 m),Gust (kn)",
      "29.92,1.1,20",
      { pressure: 1013.21, airDensity: 1.1, gust: 10.29 },
    ],
    ["T2m,P2m,Speed max", "283.15,99000,9", { airTemperature: 10, pressure: 990, gust: 9 }],
    ["Sea level pressure,surface_pressure", "1020,850", { seaLevelPressure: 1020, pressure: 850 }],
    ["Pressure (msl) (hPa)", "1020", { seaLevelPressure: 1020 }],
    ["Gearbox temp,Int Temp,Max temperature,Soil temperature,P,Power (kW)", "60,30,15,4,900,900", {}],
    ["Temp (°C),Pressure (hPa)", "0,0", {}],
  ];
  for (const [header, cells, expected] of columns) {
    it(`is read from ${header}`, async () => expect(await weatherOf(header, cells)).to.eql(expected));
  }

  it("follows what a legend or a comment says", async () => {
    expect(await weatherOf("T", "28", "# T : Temperatuur (in 0.1 graden Celsius)\n")).to.eql({
      airTemperature: 2.8,
    });
    expect(await weatherOf("temperature", "32.9", "# Temperatures in degrees Fahrenheit\n")).to.eql({
      airTemperature: 0.5,
    });
    expect(await weatherOf("P", "1010", "# P: air pressure (hPa), reduced to mean sea level\n")).to.eql({
      seaLevelPressure: 1010,
    });
    const { weather } = await read(hours("speed,temp (°F)", ["5,50", "5,-99"]));
    expect(rounded(weather.airTemperature)).to.eql([10, NaN]);
  });

  it("takes the humidity from a dew point", async () => {
    // Saturated vapour has 12.28 hPa at 10 °C and 23.39 hPa at 20 °C.
    expect((await weatherOf("temperature,dew point", "20,10")).humidity).to.be.closeTo(52.5, 0.2);
  });

  it("knows a sea-level pressure by the site's elevation, unless it is asked for", async () => {
    expect(await weatherOf("pressure", "1015", "Elevation: 1600 m\n")).to.eql({ seaLevelPressure: 1015 });
    expect(await weatherOf("pressure", "835", "Elevation: 1600 m\n")).to.eql({ pressure: 835 });
    expect(await weatherOf("x,pressure", "12,990", "", { airTemperature: "x", pressure: "none" })).to.eql({
      airTemperature: 12,
    });
  });

  it("leaves out, with a warning, what could be hPa or mmHg and gusts below the mean", async () => {
    const record = await read(hours("speed (m/s),pressure,gust", ["5,755,2"]));
    expect([record.weather, record.warnings.length]).to.eql([{}, 2]);
  });

  it("follows its rows through sorting, cleaning, selecting and averaging", async () => {
    const [header, ...rows] = hours("speed,temperature,gust", ["5,1,9", "6,-999,7", "7,3,8", "7,5,12"])
      .trim()
      .split("\n");
    const record = await read([header, ...[...rows, rows[3]].reverse()].join("\n"), { dropRepeats: true });
    expect(rounded(selectPeriod(record, { months: [1] }).weather?.airTemperature)).to.eql([1, NaN, 3, 5]);
    const { weather } = averageRecord(record, { minutes: 120 });
    expect([rounded(weather?.airTemperature), rounded(weather?.gust)]).to.eql([
      [1, 4],
      [9, 12],
    ]);
  });
});
