import { findHeight, findSpeedUnit, type StatedUnit } from "../units";
import { anyWord, toWords } from "../words";

/** What a column's name says about it. */
export interface NameMeaning {
  quantity: "speed" | "direction" | "east" | "north" | "turbulence" | null;
  statistic: "mean" | "deviation" | "extreme";
  /** One of {@link CERTAINTY}. */
  certainty: number;
  /** One of {@link PREFERENCE}. */
  preference: number;
  height: number | null;
  unit: StatedUnit | null;
  /** The period of its mean, where the name gives one. */
  minutes: number | null;
  /** The name's words without statistic, unit or height, to match up the columns of one boom. */
  stem: string;
}

/** How surely a name means its quantity, from the least sure up. */
export const CERTAINTY = {
  none: 0,
  /** A code that means something else where a plainer one stands beside it. */
  remote: 1,
  /** It could be something else, as "F" could. */
  doubtful: 2,
  /** A doubtful name, borne out by a unit or a legend. */
  supported: 3,
  /** A usual short name, such as "Speed". */
  usual: 4,
  /** It says wind in so many words. */
  stated: 5,
} as const;

/** Which of one sensor's columns is the better mean, from the worst up. */
export const PREFERENCE = { sampleOrEstimate: 0, vectorOrMagnetic: 1, plain: 2, statedMean: 3 } as const;

const { none, remote, doubtful, supported, usual, stated } = CERTAINTY;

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
const SHORT_DIRECTION = anyWord(`w_?d wdir* wd(avg|mean|std|sd) wdr drct *vane* winddir* winddeg`);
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
  anyWord(`*flag* qc qa qf q qn j$ id$ units?$ *品質* *均質* thrust spect* broad* ok pts err std_er qual* kvalit* source uncert* code status state count* samples num n_?obs valid* avail* indicator attributes
  *chill* run energy density rotor* generator* gen gear* rpm shaft pump fan blade* yaw* pitch wave* swell
  temp* pressure vert* upward z sound sos shear veer cnr snr offset slope error bias diff* relative rel ratio
  stress time tid aeg aika время zeit* hhmm date cloud* rain* radiation irradi* solar sun* friction sin cos sine cosine bft beaufort`);
const MOVES_TOO = anyWord(`cur current currents drift ship vessel boat gps water flow_rate`);
const GENERATION = anyWord(`power kw mw kwh mwh production generation capacity`);

/** Codes of weather services, each a whole name. They say too little to count for much beside a plainer name. */
const CODES: [RegExp, NameMeaning["quantity"], number][] = [
  [/^(fh|fg|si 10|10 si|v ?(avg|mean|mittel)|fkl 010 [hzd] 0)$/, "speed", usual],
  [/^(sm|wg|u ?(avg|mean|std|sd|max|min))$/, "speed", doubtful],
  [/^(ff|f|fm|ff st|fhvec|fu 3010 [hzd] 0|wnd|vv ?med|velmedia)$/, "speed", doubtful],
  // A ten-minute mean where it stands alone, but a gust where it stands beside Ff.
  [/^ff 10$/, "speed", remote],
  [/^(dd|d|dm|wr|dd 10|dd st|ddd|ddvec|dkl 010 [hzd] 0|dv|deg|degrees)( deg[a-z]*)?$/, "direction", doubtful],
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
  const unit = [own, ...below].find((each) => each.stated)?.stated ?? null;
  const withoutPeriod = (text: string) =>
    isMinimum ? text : text.replace(PERIOD, " ").replace(/ +/g, " ").trim();
  const words = withoutPeriod(toWords(own.rest));
  const all = [words, ...below.map(({ rest }) => withoutPeriod(toWords(rest)))].join(" ");
  const [quantity, certainty, isCode] = identify(words, unit !== null, name, notes.join(" "));
  const statistic = DEVIATION.test(all) ? "deviation" : EXTREME.test(all) ? "extreme" : "mean";
  const height = [own, ...below].map(({ rest }) => findHeight(rest)).find((each) => each !== null);
  return {
    quantity,
    statistic,
    certainty,
    preference:
      PREFERENCE[
        LAST_RESORT.test(all)
          ? "sampleOrEstimate"
          : SECOND_BEST.test(all)
            ? "vectorOrMagnetic"
            : MEAN.test(all)
              ? "statedMean"
              : "plain"
      ],
    height: height ?? (isCode ? null : bareHeight(words)),
    unit,
    minutes: (!isMinimum && Number([...toWords(own.rest).matchAll(PERIOD)][0]?.[1])) || null,
    stem: words
      .replace(/(?<![^ ])\d+( \d+)? ?m(?!in|ax|ean)|(?<![^ ])\d{2,3}(?![^ ])/g, " ")
      .replace(
        /standard|st ?d ?(dev|ev|v)?|deviation|dispersion|variance|sigma|sd\b|max(imum)?|peak|avg|average|mean| /g,
        "",
      ),
  };
}

/** A name without its words for a mean or a deviation: what all of one sensor's columns share. */
export function sensorName(name: string): string {
  return toWords(name)
    .split(" ")
    .filter((word) => !MEAN.test(word) && !DEVIATION.test(word))
    .join(" ");
}

/** Whether a cell names a statistic and no quantity, as "Avg" and "Max" do. */
export function isStatistic(cell: string): boolean {
  const words = toWords(cell);
  return (
    [MEAN, EXTREME, DEVIATION].some((pattern) => pattern.test(words)) && describeName(cell).quantity === null
  );
}

/** The quantity that a name means, how surely, and whether it is one of the {@link CODES}. */
function identify(
  words: string,
  hasSpeedUnit: boolean,
  name: string,
  notes: string,
): [quantity: NameMeaning["quantity"], certainty: number, isCode?: boolean] {
  const code = CODES.find(([pattern]) => pattern.test(words));
  if (code) return [code[1], hasSpeedUnit && code[2] === doubtful ? supported : code[2], true];
  // "z = 10 m" is a height, and "relative to north" is how every direction is given.
  words = words.replace(/\bz (?=\d+ m\b)|\brel(ative)? to (true |geographic )?north\b/g, "").trim();
  if (NOT_WIND.test(words) || (GENERATION.test(words) && !SPEED.test(words))) return [null, none];
  if (/^\D* height( m)?$/.test(words) && !SPEED.test(words) && !DIRECTION.test(words) && !hasSpeedUnit)
    return [null, none];
  if (TURBULENCE.test(words)) return ["turbulence", usual];
  const saysWind = WIND.test(words);
  if (!saysWind && MOVES_TOO.test(words)) return [null, none];
  const bare = words.replace(new RegExp(WIND, "g"), " ").replace(FILLER, " ").replace(/ +/g, "");
  const whole = words.replace(/[ \d]|m$/g, "");
  if (
    /^(u|x|ux|vx|[uw]sx|ugrd|uas|east(ward)?|zonal|wsp?u)$/.test(bare) ||
    /^(uwi?nd|eastwardwind|zonalwind)/.test(whole)
  ) {
    return ["east", saysWind ? stated : doubtful];
  }
  if (
    /^(v|y|uy|vy|[uw]sy|vgrd|vas|north(ward)?|meridional|wsp?v)$/.test(bare) ||
    /^(vwi?nd|northwardwind|meridionalwind)/.test(whole)
  ) {
    return ["north", saysWind ? stated : doubtful];
  }
  const isAngle = /°|º|\bdeg(rees?|t)?\b(?! ?[cf]\b)/i.test(`${words} ${name} ${notes}`);
  if (SHORT_DIRECTION.test(words)) return ["direction", stated];
  if (DIRECTION.test(words) && !(hasSpeedUnit && SPEED.test(words)))
    return ["direction", saysWind ? stated : usual];
  // Campbell's WindVector instruction names its outputs after the speed.
  if (/\b(s?d [1u]) (wvt|wvc)$/.test(words) || (isAngle && !hasSpeedUnit && saysWind))
    return ["direction", usual];
  if (SHORT_SPEED.test(words)) return ["speed", stated];
  if (SPEED.test(words)) return ["speed", saysWind ? stated : usual];
  if (saysWind && hasSpeedUnit) return ["speed", usual];
  if (/^(ff|dd) \d{2,3}( m)?( (avg|mean|std|sd|max|min))?$/.test(words))
    return [words[0] === "f" ? "speed" : "direction", doubtful];
  const onlyWind = words
    .split(" ")
    .some((word) => /^(wind|tuul|tuuli|ветер|vind|vent|viento|vento|wiatr)$/.test(word));
  return (onlyWind && bare === "") || hasSpeedUnit || (DEVIATION.test(words) && saysWind)
    ? ["speed", doubtful]
    : [null, none];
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
