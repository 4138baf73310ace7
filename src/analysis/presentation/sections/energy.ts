import { chart } from "../../../figures/chart";
import { powerCurveFigure } from "../../../figures/production";
import { shortMonthNames } from "../../../wind/record/calendar";
import { airText } from "../summary";
import { megawattHours, rounded } from "../wording";
import { breakCaution } from "./changes";
import { foldedTable, table, type Section } from "./section";

/** The wind carried to a turbine's hub. */
export const hubSection: Section = {
  title: "At the hub",
  blocks({ hub, energy }) {
    if (!hub) return null;
    return [
      `Every speed at ${hub.fromHeight} m is carried to ${hub.height} m by the power law, with the exponent ${rounded(hub.exponent, 3)}` +
        (hub.otherHeight === null
          ? ", which was not measured."
          : `, from the means at ${hub.otherHeight} and ${hub.fromHeight} m.`),
      "The 95 % interval allows for errors of the anemometers and of the exponent, and widens with the distance from the measurements. " +
        "It is for the measured period, and does not allow for a low-level jet above the mast." +
        (energy?.hubInterval
          ? ` Across it, the turbine's gross energy runs from ${megawattHours(energy.hubInterval.lower)} to ${megawattHours(energy.hubInterval.upper)} a year.`
          : ""),
      table("hub", "The wind at the hub", [
        {
          "Height (m)": hub.height,
          "Mean (m/s)": hub.meanSpeed,
          "Lower (m/s)": hub.lower,
          "Upper (m/s)": hub.upper,
          "Power density (W/m²)": hub.powerDensity,
          "Weibull shape": hub.weibull?.shape,
          "Weibull scale (m/s)": hub.weibull?.scale,
        },
      ]),
    ];
  },
};

/** A turbine's energy. */
export const energySection: Section = {
  title: "Energy",
  blocks({ energy, airDensity, breaks }, { options: { powerCurve } }) {
    if (!energy || !powerCurve) return null;
    const estimates = Object.entries({
      "The speeds, with each season counted once": energy.annualEnergy,
      "The fitted Weibull law": energy.fromWeibull,
      "P90: exceeded in nine years of ten": energy.p90,
    }).flatMap(([basis, value]) => {
      if (value === null) return [];
      const share = (energy.capacityFactor * value) / (energy.annualEnergy || 1);
      return [{ Basis: basis, "Energy (MWh a year)": value / 1000, "Capacity factor (%)": 100 * share }];
    });
    const months = energy.months.map(({ month, energy }) => {
      return { Month: shortMonthNames[month - 1], "Energy (MWh)": energy / 1000 };
    });
    return [
      `The turbine is ${powerCurve.label}, rated at ${rounded(energy.ratedPower)} kW, with its hub at ` +
        `${energy.height === null ? "the height of the measurements" : `${energy.height} m`}. The energy is gross, before all losses, ` +
        "and for the measured period alone. " +
        (airDensity.from === "standard"
          ? `The site's air is unknown, so the curve is taken as it is, for ${powerCurve.airDensity} kg/m³.`
          : `The curve, for ${powerCurve.airDensity} kg/m³, is adjusted as for a pitch-regulated turbine to the site's air: ${airText(airDensity)}.`),
      breakCaution(breaks, "this energy is that of no one period, and its P90 counts a step as weather"),
      table("energy", "Gross energy in a year of 8760 hours", estimates, 1),
      { ...powerCurveFigure(powerCurve), sources: [{ label: powerCurve.label, simulated: false }] },
      months.length > 1 &&
        chart({
          title: "Energy by month",
          alt: "A bar for the energy of each calendar month.",
          x: "Month",
          y: "Energy (MWh)",
          series: [
            {
              name: "Energy",
              kind: "bars",
              x: months.map((row) => row.Month),
              y: months.map((row) => row["Energy (MWh)"]),
            },
          ],
        }),
      foldedTable("monthly-energy", "Energy in whole calendar months", months, 1),
    ];
  },
};
