import { sourceRemark, withSource, type Figure } from "../../figures/figure";
import { formatWaspTab } from "../../io/formats/wasp-tab";
import { tuulVersion } from "../../package-root";
import { figureHtml } from "../../report/figure-html";
import { escapeHtml, folded, gridHtml, tableHtml } from "../../report/html";
import { pageHtml } from "../../report/page";
import { tableToCsv } from "../../report/table-formats";
import type { Findings } from "../numbers/findings";
import { leftOutLines, reasonFor } from "../numbers/parts";
import { monthlyRosesSection, roseSection } from "./sections/directions";
import { energySection, hubSection } from "./sections/energy";
import { longTermSection } from "./sections/long-term";
import { heightsSection, sectorsSection } from "./sections/mast";
import { turbulenceSection } from "./sections/turbulence";
import { qualitySection, readingSection } from "./sections/record";
import type { Block, ReportTable, Section } from "./sections/section";
import { distributionSection, transformSection } from "./sections/speeds";
import { averagingSection, dailySection, lexisSection, monthlySection, yearsSection } from "./sections/time";
import { openingHtml } from "./opening";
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

/** The files of a report by name, and what could not be put in them. */
interface ReportFiles {
  files: Record<string, string>;
  warnings: string[];
}

/** Builds the page, the CSV tables, the JSON and the WAsP table. */
export function reportFiles(analysis: WindAnalysis, findings: Findings): ReportFiles {
  const { title, body, files, warnings } = reportParts(analysis, findings);
  return { files: { "index.html": pageHtml({ title, body, standalone: true }), ...files }, warnings };
}

/** The same, with the page's title and body in place of the page. */
export function reportParts(
  analysis: WindAnalysis,
  findings: Findings,
): ReportFiles & { title: string; body: string } {
  const { record } = findings;
  const files: Record<string, string> = { "analysis.json": `${JSON.stringify(analysis, null, 2)}\n` };
  const warnings: string[] = [];
  try {
    files["wind.tab"] = formatWaspTab(record);
    if (record.height === null)
      warnings.push("wind.tab gives the height as 10 m, since the true one is unknown.");
  } catch (error) {
    warnings.push(`No .tab file was written. ${reasonFor(error)}`);
  }

  const blockHtml = (block: Block): string => {
    if (!block) return "";
    if (typeof block === "string") return paragraph(block);
    const { sources = [record] } = block;
    if (!("table" in block)) return figureHtml(sources.reduce<Figure>(withSource, block));
    const simulated = sources.some((source) => source.simulated);
    files[`${block.name}.csv`] = csvOf(block, simulated);
    const { table, decimals } = block;
    const caption = block.caption + (simulated ? " (simulated)" : "");
    if (!block.folded) return tableHtml(table, { caption, decimals });
    return folded(escapeHtml(caption), tableHtml(table, { decimals }));
  };
  const sectionHtml = ({ title, blocks }: Section): string => {
    try {
      const content = blocks(analysis, findings)?.map(blockHtml);
      return content ? [`<h2>${title}</h2>`, ...content].filter(Boolean).join("\n") : "";
    } catch (error) {
      warnings.push(`The report lacks its section "${title}". ${reasonFor(error)}`);
      return "";
    }
  };
  const [sections, reading] = [SECTIONS.map(sectionHtml), sectionHtml(readingSection)];
  const weighty = findings.warnings.filter((warning) => !findings.minorWarnings.includes(warning));
  const opening = openingHtml(analysis, findings, warningsHtml([...weighty, ...warnings]));

  const title = `${record.simulated ? "Simulated wind" : "Wind"} in ${record.label}`;
  const body = [
    `<h1>${escapeHtml(title)}</h1>`,
    record.simulated ? `<div class="tuul-box differs">${paragraph(`${sourceRemark(record)}.`)}</div>` : "",
    opening,
    folded("All the main results in a table", summaryHtml(analysis)),
    ...sections,
    findings.minorWarnings.length > 0 ? `<h2>Notes</h2>\n${listHtml(findings.minorWarnings)}` : "",
    leftOutHtml(analysis),
    reading,
    filesHtml(Object.keys(files)),
  ];
  return { title, body: body.filter(Boolean).join("\n"), files, warnings };
}

const paragraph = (text: string) => `<p>${escapeHtml(text)}</p>`;

function summaryHtml(analysis: WindAnalysis): string {
  const rows = summaryLines(analysis).map(([name, text]) => [
    name.replaceAll(" ", "&nbsp;"),
    escapeHtml(text),
  ]);
  return gridHtml(["Quantity", "Result"], rows, () => false);
}

/** A table travels without its page, so a simulated one says so in a column of its own. */
function csvOf({ table }: ReportTable, simulated: boolean): string {
  if (!simulated) return tableToCsv(table);
  return tableToCsv({
    columns: [...table.columns, "Data"],
    rows: table.rows.map((row) => [...row, "simulated"]),
  });
}

const listHtml = (texts: readonly string[]) =>
  `<ul>\n${texts.map((text) => `<li>${escapeHtml(text)}</li>`).join("\n")}\n</ul>`;

function warningsHtml(warnings: readonly string[]): string {
  return warnings.length === 0
    ? ""
    : `<div class="tuul-box differs warnings"><strong>Before you use these numbers</strong>${listHtml(warnings)}</div>`;
}

function leftOutHtml({ leftOut }: WindAnalysis): string {
  if (leftOut.length === 0) return "";
  const items = leftOutLines(leftOut).map(
    ({ parts, reason }) =>
      `<li><strong>${parts[0].toUpperCase()}${parts.slice(1)}.</strong> ${escapeHtml(reason)}</li>`,
  );
  return `<h2>Left out</h2>\n<ul>\n${items.join("\n")}\n</ul>`;
}

function filesHtml(names: readonly string[]): string {
  const links = names.map((name) => `<a href="${name}">${name}</a>`).join(", ");
  return `<h2>Files</h2>\n<p>The tables, unrounded, and the other files: ${links}.</p>\n<p><small>Made by tuul ${tuulVersion()}.</small></p>`;
}
