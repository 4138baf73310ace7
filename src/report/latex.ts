import { formatRows, isNumeric, toTable, type Decimals, type TableLike } from "./table";

/** Each sign of the first text with the word at its place in the second. */
const paired = (signs: string, words: string, spell: (word: string) => string) =>
  Array.from(signs, (sign, place) => [sign, spell(words.split(" ")[place])] as const);
const inMaths = (word: string) => `$${/^[a-z]{2}/i.test(word) ? "\\" : ""}${word}$`;

const SPELLINGS = new Map<string, string>([
  ...paired("\\~^<>|", "backslash asciitilde asciicircum less greater bar", (word) => `\\text${word}{}`),
  ...paired("&%$#_{}", "& % $ # _ { }", (sign) => `\\${sign}`),
  ...paired("[*–\u202f\u2009", "{[} {*} -- \\, \\,", String),
  ...paired(
    "αβγδεζηθικλμνξοπρςστυφχψω",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega",
    inMaths,
  ),
  ...paired("ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega", inMaths),
  ...paired("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "A B E Z H I K M N O P T X", String),
  ...paired(
    "−∞≤≥≈≠√∝∑∂→←′✓∼≡ℓ∆⋅ϕϑϵ∈∫∇≃≪≫⇒″",
    "- infty le ge approx ne surd propto sum partial to gets ' surd sim equiv ell Delta cdot phi vartheta epsilon in int nabla simeq ll gg Rightarrow ''",
    inMaths,
  ),
  ...paired(
    "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ",
    "0 1 2 3 4 5 6 7 8 9 + - a e o x h k l m n p s t i j r u v",
    (sign) => `$_${sign}$`,
  ),
  ...paired("⁰⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵃᵇᵏᵐ", "0 4 5 6 7 8 9 + - n i a b k m", (sign) => `$^${sign}$`),
  ["№", "\\textnumero{}"],
  ["ħ", "$\\hbar$"],
  ["\n", " "],
]);

const CYRILLIC = /\p{Script=Cyrillic}+/gu;
const IN_CYRILLIC = "\\fontencoding{T2A}\\selectfont ";

function escape(text: string): string {
  const spelled = Array.from(text.normalize(), (sign) => SPELLINGS.get(sign) ?? sign).join("");
  return spelled
    .replace(/(\$[^$]+\$|\w)\u0304/g, (_, sign: string) => `$\\bar{${sign.replaceAll("$", "")}}$`)
    .replace(CYRILLIC, `{${IN_CYRILLIC}$&}`);
}

/**
 * A table as a LaTeX `tabular`, rounded for reading. Under pdflatex, Greek letters and the usual mathematical signs
 * need no package. Cyrillic and other scripts do, and a first line of comment then says what.
 */
export function tableToLatex(source: TableLike, options: { decimals?: Decimals } = {}): string {
  const table = toTable(source);
  const line = (cells: string[]) => `${cells.map(escape).join(" & ")} \\\\`;
  const alignment = table.columns.map((_, column) => (isNumeric(table, column) ? "r" : "l")).join("");
  const body = formatRows(table, options.decimals).map(line);
  const tabular = [
    `\\begin{tabular}{${alignment}}`,
    "\\hline",
    line(table.columns),
    "\\hline",
    ...body,
    "\\hline",
    "\\end{tabular}\n",
  ].join("\n");
  const others = tabular.replace(CYRILLIC, "");
  if (/[^\0-\u017fȳ—‘’“”„…‰€]/.test(others))
    return `% Some signs here need lualatex or xelatex, with a font that has them.\n${tabular.replaceAll(IN_CYRILLIC, "")}`;
  return others === tabular && !/[«»„ðþÐÞąęįųĄĘĮŲđĐŋŊ]/.test(tabular)
    ? tabular
    : `% Needs \\usepackage[${others === tabular ? "" : "T2A,"}T1]{fontenc} in the preamble.\n${tabular}`;
}
