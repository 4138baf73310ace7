import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { tableToLatex } from "../../src";
import { scratchFolder } from "../support/command";

/** The errors and missing characters, with no package but the one that the table asks for. */
function faultsIn(names) {
  const [folder, table] = [
    scratchFolder(),
    tableToLatex(names.map((name, place) => ({ name, "χ²": -place }))),
  ];
  const packages = /^% Needs (\S+)/.exec(table)?.[1] ?? "";
  writeFileSync(
    join(folder, "a.tex"),
    `\\documentclass{article}${packages}\\begin{document}\n${table}\\end{document}`,
  );
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-interaction=nonstopmode", "-no-shell-escape", "a.tex"],
    { cwd: folder, encoding: "utf8" },
  );
  return [status, packages, ...(stdout.match(/^(!|Missing character).*/gm) ?? [])];
}

describe("a table under pdflatex", () => {
  it("needs no package for Greek, subscripts, signs and Estonian", () => {
    const names = [
      "β, ΔΣ, z₀, v₁₀, Σv³, m·s⁻¹",
      "√n ≈ 3 ± 1 × 2 ≠ v̄ ≤ ∞",
      "∆v ⋅ ϕϑϵ ∈ ∫∇ ≃ ≪ ≫ ⇒ 5″",
      "Kärsna, Võru, Šõ, 20 °C",
      "50 % & $_#{}\\~^<>|[*",
    ];
    expect(faultsIn(names)).to.eql([0, ""]);
  });

  it("says what Cyrillic needs, and compiles with that", () => {
    expect(faultsIn(["Казань and Уфа №5, z₀"])).to.eql([0, "\\usepackage[T2A,T1]{fontenc}"]);
  });
});
