import { DAY, HOUR } from "../basics/time";
import {
  changedLayout,
  cutReply,
  isWithin,
  numberIn,
  splitLines,
  stampIn,
  type Archive,
  type Page,
} from "./archive";

/** From this day on, Aunin (2020) puts the anemometer about 26 m above the ground. */
const ON_THE_NEW_ROOF = Date.UTC(2015, 1, 20);
const HEADINGS = ["Tuule kiirus", "Tuule suund", "Temperatuur", "Niiskus"];

/** The weather station of the University of Tartu's Institute of Physics. */
export const tartu: Archive = {
  title: "University of Tartu, Institute of Physics weather station",
  server: "https://meteo.physic.ut.ee",
  remarks: [
    "Credit: the University of Tartu Institute of Physics. No licence was found: ask the institute before you pass these data on.",
    "The days are Estonian, and their clock has been turned to UTC. Where the repeated autumn hour appears once, it is taken as summer time.",
  ],
  columns({ from }) {
    const height = from >= ON_THE_NEW_ROOF ? " 26 m" : "";
    return [
      `Wind speed${height} (m/s)`,
      `Wind direction${height} (deg)`,
      "Air temperature (°C)",
      "Relative humidity (%)",
    ];
  },
  pageEnd: (from) => from + 366 * DAY,
  pauseSeconds: 1,
  address({ from, until }) {
    const day = (name: string, moment: number) => {
      const date = new Date(moment);
      return `${name}[year]=${date.getUTCFullYear()}&${name}[mon]=${date.getUTCMonth() + 1}&${name}[mday]=${date.getUTCDate()}`;
    };
    // Which switch gives the wind is not documented, so its neighbours are on too, and columns go by their headings.
    return `/et/archive.php?do=data&${day("begin", from)}&${day("end", until)}&9=1&12=1&10=1&15=1&16=1&ok=+Esita+p%C3%A4ring+`;
  },
  parse(text, request) {
    const lines = text.split(/\r?\n/).filter((line) => line.trim() !== "");
    // The server's notices come as lines of HTML. One at the end means that it gave up.
    if (/^<.*error/i.test(lines[lines.length - 1])) throw cutReply();
    const table = lines.filter((line) => !line.startsWith("<"));
    const lacking = ["Aeg", ...HEADINGS.slice(0, 2)].find((name) => !table[0]?.includes(name));
    if (lacking) throw changedLayout(`it has no column "${lacking}"`);
    const { names, rows } = splitLines(table, ",");
    const places = HEADINGS.map((name) => names.indexOf(name));
    if (places[0] < 0 || places[1] < 0)
      throw changedLayout(`its columns are ${names.join(", ").slice(0, 200)}`);
    const stamps = rows.map((cells) => stampIn(cells[names.indexOf("Aeg")]));
    // A whole reply ends with a line break.
    if (!text.endsWith("\n") && stamps[stamps.length - 1] < request.until - HOUR) throw cutReply();
    const toUtc = estonianClock();
    return {
      place: "latitude 58.37, longitude 26.69",
      rows: rows.flatMap((cells, row): Page["rows"] =>
        isWithin(stamps[row], request)
          ? [[toUtc(stamps[row]), ...places.map((place) => numberIn(cells[place]))]]
          : [],
      ),
    };
  },
};

/** Turns Estonian times, given in order, into UTC. */
function estonianClock(): (local: number) => number {
  const format = new Intl.DateTimeFormat("en", { timeZone: "Europe/Tallinn", timeZoneName: "shortOffset" });
  const offsets = new Map<number, number>();
  const offsetAt = (moment: number) => {
    const hour = Math.floor(moment / HOUR);
    if (!offsets.has(hour)) offsets.set(hour, HOUR * Number(/GMT\+(\d+)/.exec(format.format(moment))?.[1]));
    return offsets.get(hour) as number;
  };
  const seen = new Set<number>();
  let [last, wentBackAt] = [-Infinity, -Infinity];
  return (local) => {
    const [before, after] = [offsetAt(local - DAY), offsetAt(local + DAY)];
    if (local < last) wentBackAt = local;
    last = local;
    if (before <= after || [before, after].some((offset) => offsetAt(local - offset) !== offset))
      return local - (offsetAt(local - after) === after ? after : before);
    // The autumn's repeated hour is winter time once a stamp has come again, or the clock has gone back.
    const isWinter = seen.has(local) || local - wentBackAt < HOUR;
    seen.add(local);
    return local - (isWinter ? after : before);
  };
}
