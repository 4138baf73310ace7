import { expect } from "chai";
import { tableHtml } from "../../src/report/html";
import { markdownHtml } from "../../src/report/markdown";
import { formatNumber, formatRows, toTable } from "../../src/report/table";
import { tableToLatex } from "../../src/report/latex";
import { tableToCsv, tableToMarkdown } from "../../src/report/table-formats";

describe("tables", () => {
  it("formats numbers for reading", () => {
    const texts = [1234567, -2.34567, 2015, NaN, 0.00001234].map((value) => formatNumber(value));
    expect(texts).to.eql(["1\u202f234\u202f567", "−2.346", "2015", "–", "1.23e−5"]);
    expect(formatNumber(-0.001, 1)).to.equal("0.0");
  });

  it("does not cut a small number to one digit beside a large one", () => {
    expect(formatRows(toTable([{ a: 6.067 }, { a: 5484.2 }]))).to.eql([["6.067"], ["5484"]]);
  });

  it("gives a column one number of decimals", () => {
    expect(
      formatRows(
        toTable([
          { a: 1.5, n: 1 },
          { a: 12.25, n: 2 },
        ]),
      ),
    ).to.eql([
      ["1.50", "1"],
      ["12.25", "2"],
    ]);
  });

  it("folds a long table, and says when it cuts one", () => {
    const rows = (length) => toTable(Array.from({ length }, (_, a) => ({ a })));
    expect(tableHtml(rows(5))).not.to.contain("<details>");
    expect(tableHtml(rows(30))).to.contain("All 30 rows");
    expect(tableHtml(rows(1000))).to.contain("The first 400 of 1000 rows");
  });

  it("keeps text as text in HTML, CSV, Markdown and LaTeX", () => {
    const rows = [{ "=A1": "<b>|50% & $x_1$", n: -1.5 }];
    expect(tableHtml(toTable(rows), { caption: "<i>" })).not.to.match(/<[bi]>/);
    expect(tableToCsv([{ "=A1": 'a,"b"', n: -1.5, m: NaN, at: "@x", semi: "a;=1" }])).to.equal(
      `'=A1,n,m,at,semi\n"a,""b""",-1.5,,'@x,"a;=1"\n`,
    );
    expect(markdownHtml(tableToMarkdown(rows))).to.contain("<td>&lt;b&gt;|50% &amp; $x_1$</td>");
    expect(tableToLatex(rows)).to.contain(
      "\\textless{}b\\textgreater{}\\textbar{}50\\% \\& \\$x\\_1\\$ & $-$1.5 \\\\",
    );
  });
});

describe("prose", () => {
  it("typesets formulas and highlights code, but shows raw HTML as text", () => {
    const html = markdownHtml("$v^3$ <script>x</script>\n\n```ts\nconst a = 1;\n```");
    expect(html).to.contain('class="katex"').and.to.contain("hljs-keyword").and.not.to.contain("<script>");
  });
});
