import { expect } from "chai";
import { cureIn, hours, read, rounded } from "../../support/wind-files";

const [A, B, C] = ["13", "14", "15"].map((hour) => `2020-01-31 ${hour}:00`);

// Each gives the provider, a file of three rows, and what they hold.
const FILES: [string, string, object][] = [
  [
    "NOAA's ISD",
    `DATE,WND,TMP,DEW,SLP,MA1,OC1
${A},"270,1,N,0050,1","+0100,1","+0100,1","10200,1","10190,1,09900,1","0090,1"
${B},"090,3,N,0025,2","+9999,9","+0000,1","99999,9",,
${C},"090,1,N,0618,7","+0500,3","+0000,1","10200,1",,`,
    {
      speed: [5, 2.5, NaN],
      direction: [270, NaN, 90],
      airTemperature: [10, NaN, NaN],
      humidity: [100, NaN, NaN],
      pressure: [990, NaN, NaN],
      seaLevelPressure: [1020, NaN, 1020],
      gust: [9, NaN, NaN],
    },
  ],
  [
    "NOAA's GHCNh",
    `DATE|temperature|station_level_pressure|wind_direction|wind_direction_Quality_Code|wind_speed|wind_speed_Quality_Code
${A}|10|830|270|5|5|5\n${B}|10|830|000|w|0|5\n${C}|10|830|090|1|60|3`,
    { speed: [5, 0, NaN], direction: [270, NaN, 90], pressure: [830, 830, 830] },
  ],
  [
    "KNMI",
    "# STN,YYYYMMDD,HH,DD,FH,FX,T,P,RH,U\n260,20200131,1,360,50,90,-12,10200,3,80\n260,20200131,2,0,10,20,5,10200,3,80\n260,20200131,3,990,10,20,5,10200,3,80",
    {
      direction: [0, NaN, NaN],
      marks: "end",
      gust: [9, 2, 2],
      airTemperature: [-1.2, 0.5, 0.5],
      seaLevelPressure: [1020, 1020, 1020],
      humidity: [80, 80, 80],
      pressure: null,
    },
  ],
  [
    "Environment Canada",
    `Date/Time (LST),Temp (°C),Wind Dir (10s deg),Wind Spd (km/h),Stn Press (kPa)\n${A},1,36,18,99.9\n${B},1,0,2,99.9\n${C},1,9,9,99.9`,
    { direction: [0, NaN, 90], pressure: [999, 999, 999] },
  ],
  [
    "Environment Canada's API",
    `STATION_NAME,LOCAL_DATE,WIND_DIRECTION,WIND_SPEED\nX,${A},27,18\nX,${B},0,0\nX,${C},9,9`,
    { speed: [5, 0, 2.5], direction: [270, NaN, 90] },
  ],
  [
    "MeteoSwiss",
    `station_abbr;reference_timestamp;fkl010z0;dkl010z0;fu3010z1;prestas0\nX;${A};5;270;36;700\nX;${B};2;90;18;700\nX;${C};2;0;18;700`,
    { speed: [5, 2, 2], direction: [270, 90, 0], marks: "end", gust: [10, 5, 5], pressure: [700, 700, 700] },
  ],
  [
    "MeteoSwiss",
    "station_abbr;reference_timestamp;fu3010d0\nX;29.01.2020 00:00;18\nX;30.01.2020 00:00;9\nX;31.01.2020 00:00;9",
    { speed: [5, 2.5, 2.5], marks: "start" },
  ],
  [
    "the Met Office's MIDAS",
    `height,G,82,m\ndata\nob_end_time,met_domain_name,version_num,src_id,mean_wind_speed,mean_wind_speed_q,mean_wind_speed_j
${A},HCM,1,9,10,1,0\n${B},HCM,0,9,40,1,0\n${B},HCM,1,9,5,6,0\n${C},HCM,1,9,5,1,0\nend data`,
    { speed: [5.144, 2.572, 2.572], marks: "end", height: null, elevation: 82 },
  ],
  [
    "Met Éireann",
    `date,ind,wdsp,ind,wddir,msl\n${A},2,10,2,270,1020\n${B},4,70,2,90,1020\n${C},2,5,4,90,1020`,
    { speed: [5.144, NaN, 2.572], direction: [270, 90, NaN], pressure: null },
  ],
  [
    "DWD",
    "STATIONS_ID;MESS_DATUM;QN_3;F;D;eor\n1;2020013113;10;5;990;eor\n1;2020013114;3;2;0;eor\n1;2020013115;1;-999;90;eor",
    { speed: [5, 2, NaN], direction: [NaN, 0, 90], marks: "end" },
  ],
  [
    "NOAA's NDBC",
    "#YY MM DD hh WDIR WSPD GST PRES ATMP WTMP\n2020 01 31 13 99 5.0 7.0 1020.0 4.0 6.0\n2020 01 31 14 90 2.0 99.0 9999.0 999.0 999.0\n2020 01 31 15 90 2.0 3.0 1020.0 4.0 6.0",
    {
      direction: [99, 90, 90],
      waterTemperature: [6, NaN, 6],
      seaLevelPressure: [1020, NaN, 1020],
      gust: [7, NaN, 3],
    },
  ],
  [
    "JMA",
    "年月日時,風速(m/s),風速(m/s),風速(m/s),風速(m/s)\n,,,風向,風向\n,,品質情報,,品質情報\n2020/1/31 1:00:00,5,8,北北西,8\n2020/1/31 2:00:00,0.1,5,静穏,8\n2020/1/31 3:00:00,40,2,東,8",
    { speed: [5, 0.1, NaN], direction: [337.5, NaN, 90], marks: "end" },
  ],
  [
    "rp5.ru",
    `time;T;Po;P;U;DD;Ff;ff10\n${A};1;750;760;80;W;5;\n${B};1;750;760;80;E;2;9\n${C};1;750;760;80;E;2;`,
    { pressure: [999.918, 999.918, 999.918], gust: [NaN, 9, NaN] },
  ],
  [
    "METAR",
    `time,report\n${A},X 27010G20KT\n${B},X 09018KMH\n${C},X 00000KT`,
    { speed: [5.144, 5, 0], direction: [270, 90, NaN], gust: [10.289, NaN, NaN] },
  ],
];

describe("the conventions of", () => {
  for (const [provider, text, expected] of FILES) {
    it(`${provider} are followed`, async () => {
      const record = await read(`${text}\n`);
      const plain = { marks: record.stampMarks, height: record.height, elevation: record.source.elevation };
      const columns = { ...record.weather, speed: record.speed, direction: record.direction };
      const found = Object.keys(expected).map((key) => [
        key,
        key in plain ? plain[key] : rounded(columns[key]),
      ]);
      expect({ provider: record.source.provider, ...Object.fromEntries(found) }).to.eql({
        provider,
        ...expected,
      });
    });
  }
});

describe("quality flags", () => {
  it("keep a suspect value with a warning, whose cure drops it", async () => {
    const text = "STAID,DATE,FG,Q_FG\n1,20200130,50,0\n1,20200131,250,1\n";
    const { speed, warnings } = await read(text);
    expect(rounded(speed)).to.eql([5, 25]);
    expect(rounded((await read(text, cureIn(warnings.join()))).speed)).to.eql([5, NaN]);
  });

  it("of no known provider are applied if they are plain words, and otherwise pointed out", async () => {
    expect(rounded((await read(hours("speed,speed_flag", ["5,good", "40,bad"]))).speed)).to.eql([5, NaN]);
    expect(rounded((await read(hours("speed,dir,quality", ["5,1,good", "40,1,bad"]))).speed)).to.eql([
      5,
      NaN,
    ]);
    const text = hours("speed (m/s),dir,QC", ["5,1,0", "40,1,4", "6,1,0"]);
    expect(rounded((await read(text, cureIn((await read(text)).warnings[0]))).speed)).to.eql([5, 6]);
  });

  it("and a legend's codes for no direction are no north", async () => {
    const record = await read(
      `# DD: wind direction (360=north, 0=calm)\n${hours("speed,DD", ["5,360", "1,0"])}`,
    );
    expect(rounded(record.direction)).to.eql([0, NaN]);
  });
});
