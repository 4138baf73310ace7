import { requireOneOf, requirePositive } from "../../basics/values";

/** What {@link metOfficeReduction} returns. */
export interface MetOfficeReduction {
  /** V(h) / V(10 m), as the laws are written. */
  ratio: number;
  /** V(10 m) / V(h): multiply a measured speed by this to get the speed at 10 m. */
  factor: number;
  warnings: string[];
}

const LAWS = {
  land: { ratio: (height: number) => 0.233 + 0.656 * Math.log10(height + 4.75), lowest: 1, highest: 50 },
  sea: { ratio: (height: number) => (height / 10) ** 0.13, lowest: 10, highest: 100 },
};

/**
 * The UK Met Office's rules for reducing a wind measured at `height` metres to 10 m. Over land
 * V(h)/V(10) = 0.233 + 0.656 log₁₀(h + 4.75); over sea V(h)/V(10) = (h/10)^0.13. The land law's rounded
 * constants give 0.9997 at 10 m. Source: Observer's Handbook (2000), as given by Jurtom (2017), eq 4 and 5.
 *
 * @example
 * metOfficeReduction(31.5, { surface: "sea" }).factor; // about 0.861
 */
export function metOfficeReduction(height: number, options: { surface: "land" | "sea" }): MetOfficeReduction {
  const surface = requireOneOf(options?.surface, ["land", "sea"], "surface");
  const law = LAWS[surface];
  const ratio = law.ratio(requirePositive(height, "height"));
  const warnings: string[] = [];
  if (height < law.lowest || height > law.highest) {
    warnings.push(
      `The ${surface} law is tabulated from ${law.lowest} to ${law.highest} m; ${height} m lies outside that.`,
    );
  }
  return { ratio, factor: 1 / ratio, warnings };
}
