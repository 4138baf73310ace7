import { findHeight, findSpeedUnit, type StatedUnit } from "../units";

/** What a column's name says about it. */
export interface NameMeaning {
  quantity: "speed" | "direction" | "east" | "north" | "turbulence" | null;
  statistic: "mean" | "deviation" | "extreme";
  /** 3: says wind in so many words. 2: a usual short name. 1: could be something else. */
  certainty: number;
  /** Settles a tie between columns of one sensor: a stated mean, then a plain name, a vector mean, a sample or an estimate. */
  preference: number;
  height: number | null;
  unit: StatedUnit | null;
  /** The name's words without statistic, unit or height, to match up the columns of one boom. */
  stem: string;
}

/** A name as lower-case words without accents: "Päev_WindSpeed10" is "paev wind speed 10". */
export function toWords(name: string): string {
  return name
    .slice(0, 300)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\b(W[SD])(?=avg|ave|mean|std|max|min|gust)/g, "$1 ")
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, " ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** A pattern for any of some words, as {@link toWords} spells them. A star lets a word go on at that end. */
export function anyWord(list: string): RegExp {
  const patterns = list
    .trim()
    .split(/\s+/)
    .map((entry) => entry.replaceAll("*", "[^ ]*").replaceAll("_", " "));
  return new RegExp(`(?<![^ ])(?:${patterns.join("|")})(?![^ ])`);
}

// English, Estonian, Finnish and Russian, then the languages of other European weather services.
const WIND = anyWord(
  `*wind* wnd* *tuul* ветер ветр* *vind* vent vento viento wiatr* vetru vej* ruzgar* *风* *風*`,
);
const SPEED =
  anyWord(`*speed* spd* *spd vel veloc* *kiirus* *nopeu* скорост* *geschw* *hastighe* *snelheid скор hız*
  vitesse *styrk* *starke predkosc rychlost atrums greitis *风速* *風速* magnitude`);
const DIRECTION =
  anyWord(`*direct[io]* dir dirn *dir dirs direc direcc* direca* direz* drct *suun[adnt]* направл* напр yonu румб* *richtung*
  *ri[ck]h?t?n?ing* *retning* kierunek smer virziens kryptis *风向* *風向* bearing azimuth`);
const SHORT_SPEED =
  anyWord(`w_?s w_?spd?[a-z]? ws(avg|ave|mean|std|sd|max|min|gust) winds windspd* sknt sped wdsp wi?nd_sp awnd anem* ane ffm
  middelvind medelvind keskituul* sfc_?wind`);
const SHORT_DIRECTION = anyWord(`w_?d wdir* wd(avg|mean|std|sd) wdr drct vane* winddir* winddeg`);
const EXTREME =
  anyWord(`*gust* gst gdr gsp wpgt *max maxi* maxwind* maks* mx min mini* minwind* *[a-z]min peak* pk hi high highest
  lo low lowest lull fastest extreme range *puusk* *puhang* *iil iili* suurin kovin ylin alin pienin порыв* макс* мин миним* *boe *boen* *spitze* byvind*
  *kast *stoot høyeste høgste hogsta hochste korgeim наибольш* [1-5]_(s|sec|second) hoogste laagste rafale* racha* rajada* raffica poryw* *最大*`);
const DEVIATION = anyWord(
  `*std *stdev* *stddev* stdv sd *[nm]sd dev deviation dispersion sig sigma* σ var variance *hajonta *halve ско отклонен* *abweichung`,
);
const MEAN = anyWord(
  `*avg* ave av average* mean* kesk* средн* *mittel* medel* middel* moy* media scalar hourly*`,
);
const SECOND_BEST = anyWord(`vec* *vec vct wvt resultant result u_wvt magnetic`);
const LAST_RESORT = anyWord(`smp inst* raw est estimate* forecast* predict* apparent adjusted`);
const TURBULENCE = anyWord(`ti turb turbulence*`);
const NOT_WIND =
  anyWord(`*flag* qc qa qf q qn ok pts err std_er qual* kvalit* source uncert* code status state count* samples num n_?obs valid* avail* indicator attributes
  *chill* run energy density rotor* generator* gen gear* rpm shaft pump fan blade* yaw* pitch wave* swell
  temp* pressure vert* upward z sound sos shear veer cnr snr offset slope error bias diff* relative rel ratio
  stress time tid aeg aika время zeit* hhmm date cloud* rain* radiation irradi* solar sun* friction sin cos sine cosine bft beaufort`);
const MOVES_TOO = anyWord(`cur current currents drift ship vessel boat gps water flow_rate`);
const GENERATION = anyWord(`power kw mw kwh mwh production generation capacity`);

/** Codes of weather services, each a whole name. They say too little to count for much beside a plainer name. */
const CODES: [RegExp, NameMeaning["quantity"], number][] = [
  [/^(fh|fg|si 10|10 si|v ?(avg|mean|mittel)|fkl 010 [hzd] 0)$/, "speed", 2],
  [/^(sm|wg|u ?(avg|mean|std|sd|max|min))$/, "speed", 1],
  [/^(ff|f|fm|ff st|fhvec|fu 3010 [hzd] 0|wnd|vv ?med|velmedia)$/, "speed", 1],
  // A ten-minute mean where it stands alone, but a gust where it stands beside Ff.
  [/^ff 10$/, "speed", 0.5],
  [/^(dd|d|dm|wr|dd 10|dd st|ddd|ddvec|dkl 010 [hzd] 0|dv|deg|degrees)( deg[a-z]*)?$/, "direction", 1],
];

// What may stand beside a bare "wind" or a component's letter without changing its meaning.
const FILLER = new RegExp(
  `${anyWord("\\d+ m at of the in component comp velocity speed vel agl hor horizontal surface").source}|${MEAN.source}`,
  "g",
);
const PERIOD = /(?<![^ ])(1|2|3|5|10|15|20|30|60) (min|mins|minut[^ ]*|мин[^ ]*)(?![^ ])/g;

/**
 * Reads a column's name, with any unit and processing rows that belong to it.
 * `isMinimum` says that "10 min" is a minimum at 10 m and not a period, which only its neighbours can show.
 */
export function describeName(name: string, notes: readonly string[] = [], isMinimum = false): NameMeaning {
  const [own, ...below] = [name, ...notes].map((text) => findSpeedUnit(text.slice(0, 300)));
  const unit = [own, ...below].find(({ stated }) => stated)?.stated ?? null;
  const withoutPeriod = (text: string) =>
    isMinimum ? text : text.replace(PERIOD, " ").replace(/ +/g, " ").trim();
  const words = withoutPeriod(toWords(own.rest));
  const all = [words, ...below.map(({ rest }) => withoutPeriod(toWords(rest)))].join(" ");
  const [quantity, certainty, isCode] = identify(words, unit !== null, name, notes.join(" "));
  const statistic = DEVIATION.test(all) ? "deviation" : EXTREME.test(all) ? "extreme" : "mean";
  const stated = [own, ...below].map(({ rest }) => findHeight(rest)).find((height) => height !== null);
  return {
    quantity,
    statistic,
    certainty,
    preference: LAST_RESORT.test(all) ? -2 : SECOND_BEST.test(all) ? -1 : MEAN.test(all) ? 1 : 0,
    height: stated ?? (isCode ? null : bareHeight(words)),
    unit,
    stem: words
      .replace(/(?<![^ ])\d+( \d+)? ?m(?!in|ax|ean)|(?<![^ ])\d{2,3}(?![^ ])/g, " ")
      .replace(/standard|st ?d ?(dev|ev|v)?|deviation|sigma|sd\b|avg|average|mean| /g, ""),
  };
}

/** Whether a cell names a statistic and no quantity, as "Avg" and "Max" do. */
export function isStatistic(cell: string): boolean {
  const words = toWords(cell);
  return (
    [MEAN, EXTREME, DEVIATION].some((pattern) => pattern.test(words)) && describeName(cell).quantity === null
  );
}

function identify(
  words: string,
  hasSpeedUnit: boolean,
  name: string,
  notes: string,
): [NameMeaning["quantity"], number, boolean?] {
  const code = CODES.find(([pattern]) => pattern.test(words));
  if (code) return [code[1], code[2] + (hasSpeedUnit && code[2] === 1 ? 0.5 : 0), true];
  // "z = 10 m" is a height, and "relative to north" is how every direction is given.
  words = words.replace(/\bz (?=\d+ m\b)|\brel(ative)? to (true |geographic )?north\b/g, "").trim();
  if (NOT_WIND.test(words) || (GENERATION.test(words) && !SPEED.test(words))) return [null, 0];
  if (TURBULENCE.test(words)) return ["turbulence", 2];
  const saysWind = WIND.test(words);
  if (!saysWind && MOVES_TOO.test(words)) return [null, 0];
  const bare = words.replace(new RegExp(WIND, "g"), " ").replace(FILLER, " ").replace(/ +/g, "");
  const whole = words.replace(/[ \d]|m$/g, "");
  if (
    /^(u|x|ux|vx|[uw]sx|ugrd|uas|east(ward)?|zonal|wsp?u)$/.test(bare) ||
    /^(uwi?nd|eastwardwind|zonalwind)/.test(whole)
  ) {
    return ["east", saysWind ? 3 : 1];
  }
  if (
    /^(v|y|uy|vy|[uw]sy|vgrd|vas|north(ward)?|meridional|wsp?v)$/.test(bare) ||
    /^(vwi?nd|northwardwind|meridionalwind)/.test(whole)
  ) {
    return ["north", saysWind ? 3 : 1];
  }
  const isAngle = /°|º|\bdeg(rees?|t)?\b(?! ?[cf]\b)/i.test(`${words} ${name} ${notes}`);
  if (SHORT_DIRECTION.test(words)) return ["direction", 3];
  if (DIRECTION.test(words) && !(hasSpeedUnit && SPEED.test(words))) return ["direction", saysWind ? 3 : 2];
  // Campbell's WindVector instruction names its outputs after the speed.
  if (/\b(s?d [1u]) (wvt|wvc)$/.test(words) || (isAngle && !hasSpeedUnit && saysWind))
    return ["direction", 2];
  if (SHORT_SPEED.test(words)) return ["speed", 3];
  if (SPEED.test(words)) return ["speed", saysWind ? 3 : 2];
  if (saysWind && hasSpeedUnit) return ["speed", 2];
  if (/^(ff|dd) \d{2,3}( m)?( (avg|mean|std|sd|max|min))?$/.test(words))
    return [words[0] === "f" ? "speed" : "direction", 1];
  const onlyWind = words
    .split(" ")
    .some((word) => /^(wind|tuul|tuuli|ветер|vind|vent|viento|vento|wiatr)$/.test(word));
  return (onlyWind && bare === "") || hasSpeedUnit || (DEVIATION.test(words) && saysWind)
    ? ["speed", 1]
    : [null, 0];
}

/** "WS80" is at 80 m, but "WS2" is the second sensor and "Ch12" a channel. */
function bareHeight(words: string): number | null {
  const numbers = words
    .replace(
      /\b(ch|channel|no|id|wtg|turbine|t|sensor|column) \d+|\d+ (h|hrs?|hours?|s|secs?|hz|utc|z|[ap]m|points?)\b/g,
      "",
    )
    .match(/\b[1-9]\d*\b/g);
  const height = numbers?.length === 1 ? Number(numbers[0]) : 0;
  return height >= 10 && height <= 300 ? height : null;
}
