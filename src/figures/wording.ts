/** Three significant digits with a true minus sign. */
export function brief(value: number): string {
  return String(Number(value.toPrecision(3))).replace("-", "−");
}

/** A share as a percentage with one decimal. */
export function percent(share: number): string {
  return `${(100 * share).toFixed(1)} %`;
}

/** A confidence level as a percentage: "95 %". */
export function confidenceLevel(confidence: number): string {
  return `${Number((100 * confidence).toPrecision(6))} %`;
}
