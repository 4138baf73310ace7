import { sourceRemark } from "../../figures/figure";
import { formatWaspTab } from "../../io/formats/wasp-tab";
import { escapeHtml, folded, gridHtml } from "../../report/html";
import type { Findings } from "../numbers/findings";
import { leftOutLines, reasonFor } from "../numbers/parts";
import { changesSection } from "./sections/changes";
import { monthlyRosesSection, roseSection } from "./sections/directions";
import { energySection, hubSection } from "./sections/energy";
import { longTermSection } from "./sections/long-term";
import { heightsSection, sectorsSection } from "./sections/mast";
import { turbulenceSection } from "./sections/turbulence";
import { qualitySection, readingSection } from "./sections/record";
import type { Section } from "./sections/section";
import { distributionSection, transformSection } from "./sections/speeds";
import { averagingSection, dailySection, lexisSection, monthlySection, yearsSection } from "./sections/time";
import { openingHtml } from "./opening";
import { listHtml, paragraph, ReportDraft, warningsHtml, type ReportParts } from "./report-draft";
import { summaryLines } from "./summary";
import type { WindAnalysis } from "../numbers/wind-analysis";

const SECTIONS: readonly Section[] = [
  longTermSection,
  energySection,
  hubSection,
  distributionSection,
  roseSection,
  monthlySection,
  dailySection,
  changesSection,
  yearsSection,
  heightsSection,
  sectorsSection,
  turbulenceSection,
  transformSection,
  monthlyRosesSection,
  averagingSection,
  lexisSection,
  qualitySection,
];

/** Builds the page, the CSV tables, the JSON and the WAsP table. */
export function reportParts(analysis: WindAnalysis, findings: Findings): ReportParts {
  const { record } = findings;
  const draft = new ReportDraft({ "analysis.json": `${JSON.stringify(analysis, null, 2)}\n` }, [record]);
  const { files, warnings } = draft;
  try {
    files["wind.tab"] = formatWaspTab(record);
    if (record.height === null)
      warnings.push("wind.tab gives the height as 10 m, since the true one is unknown.");
  } catch (error) {
    warnings.push(`No .tab file was written. ${reasonFor(error)}`);
  }

  const sectionHtml = ({ title, blocks }: Section) => draft.section(title, () => blocks(analysis, findings));
  const [sections, reading] = [SECTIONS.map(sectionHtml), sectionHtml(readingSection)];
  const weighty = findings.warnings.filter((warning) => !findings.minorWarnings.includes(warning));
  const opening = openingHtml(analysis, findings, warningsHtml([...weighty, ...warnings]));

  const title = `${record.simulated ? "Simulated wind" : "Wind"} in ${record.label}`;
  return draft.finish(title, [
    record.simulated ? `<div class="tuul-box differs">${paragraph(`${sourceRemark(record)}.`)}</div>` : "",
    opening,
    folded("All the main results in a table", summaryHtml(analysis)),
    ...sections,
    findings.minorWarnings.length > 0 ? `<h2>Notes</h2>\n${listHtml(findings.minorWarnings)}` : "",
    leftOutHtml(analysis),
    reading,
  ]);
}

function summaryHtml(analysis: WindAnalysis): string {
  const rows = summaryLines(analysis).map(([name, text]) => [
    name.replaceAll(" ", "&nbsp;"),
    escapeHtml(text),
  ]);
  return gridHtml(["Quantity", "Result"], rows, () => false);
}

function leftOutHtml({ leftOut }: WindAnalysis): string {
  if (leftOut.length === 0) return "";
  const items = leftOutLines(leftOut).map(
    ({ parts, reason }) =>
      `<li><strong>${parts[0].toUpperCase()}${parts.slice(1)}.</strong> ${escapeHtml(reason)}</li>`,
  );
  return `<h2>Left out</h2>\n<ul>\n${items.join("\n")}\n</ul>`;
}
