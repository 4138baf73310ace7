import { anyWord, toWords } from "../words";

/** The part of a time stamp that a column's name speaks of. "time" may be a whole stamp or a time of day. */
export type TimeRole =
  "year" | "month" | "day" | "dayOfYear" | "hour" | "minute" | "second" | "date" | "time";

const whole = (list: string) => new RegExp(`^${anyWord(list).source}$`);

const ROLES: [TimeRole, RegExp][] = [
  ["dayOfYear", whole("do_?y day_?of_?(the_)?year day_?year year_?day yday jday julian(_?day)?")],
  [
    "year",
    whole(
      "year years yr yy yyyy y aasta vuosi год jahr ar jaar annee an ano anno rok 年 year_month_day(_[a-z]+)+_yyyy",
    ),
  ],
  [
    "month",
    whole("month mon mo mn mm m kuu kk kuukausi месяц monat manad maaned maand mois mes mese miesiac 月"),
  ],
  [
    "day",
    whole("day dy da dd d day_?(of_)?month mday paev pv paiva день число tag dag jour dia giorno dzien 日"),
  ],
  [
    "hour",
    whole(
      "hour hours hr hh h hh_24 hour_?(of_)?day hour_?(ending|beginning) he tund tunti час срок stunde timme uur heure hora ora godzina 時",
    ),
  ],
  ["minute", whole("minute minutes min mi mi_format(_[a-z]+)+ minut minuutti minuto мин минута минуты 分")],
  ["second", whole("second seconds sec ss sekund sekunti sekunde сек секунда")],
  [
    "date",
    anyWord(
      "*date dates date_?time* *datum* kuupaev* paivamaara pvm дата dato fecha data ([ya]{2}){1,2}mm[dj]{2}* (ddmm|mmdd)yy* [ya]{4}(mm|ddd) year_?month$ 日期 年月日* zeitstempel",
    ),
  ],
  [
    "time",
    anyWord(
      "*time times *timestamp* stamp tmstamp ts dt valid epoch unix* aeg kell* klo aika время *zeit* tid tidspunkt tijd hhmm hr_?mn 时间 時刻",
    ),
  ],
];

const ZONE = anyWord("utc gmt z lst lt local standard ([ecmph]|ak|nz|ae)[sd]t [cew]es?t msk мск jst");

const ZONE_COLUMN = whole(
  "(time_?zone|tz)(_(cd|code|name|offset))? (utc|gmt)_offset aikavyohyke ajavoond zeitzone часовои_пояс",
);

/** Whether a column gives each row's time zone. A bare "zone" may be a region. */
export function namesZone(name: string): boolean {
  return ZONE_COLUMN.test(toWords(name.replace(/[([].*/, "")));
}

/** What a name says about time, if anything. */
export function timeRoleOf(name: string): TimeRole | null {
  const words = toWords(name.replace(/[([].*/, "") || name);
  if (/\bzone\b|timezone|vyohyke/.test(words)) return null;
  const bare = words
    .replace(new RegExp(`${ZONE.source}( \\d+)?`, "g"), " ")
    .replace(/ +/g, " ")
    .trim();
  if (bare === "") return words === "" || words === "z" ? null : "time";
  return ROLES.find(([, pattern]) => pattern.test(bare) || pattern.test(words))?.[0] ?? null;
}
