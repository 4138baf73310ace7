import { parse, type ImportDeclaration, type Pattern, type Program } from "acorn";
import MagicString from "magic-string";
import { transform } from "sucrase";

/** A cell as JavaScript, with each line where it was typed. */
export interface CompiledCell {
  /** What the cell declares. The code only assigns to these, so that they outlive it. */
  names: string[];
  /** An async function of the {@link Importer}. It gives the value of a last expression. */
  code: string;
}

/** Gives a module, once it has made sure that the module has these names. */
export type Importer = (module: string, names: string[]) => unknown;

/** A cell that cannot be parsed. Lines and columns count from 1. */
export class CellSyntaxError extends SyntaxError {
  constructor(
    message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(message);
  }
}

/** Strips a cell's types without checking them, and turns its imports and declarations into assignments. */
export function compileCell(source: string): CompiledCell {
  const { script, program } = parsed(source);
  const code = new MagicString(script);
  const names: string[] = [];
  let hoisted = "";
  for (const statement of program.body) {
    if (statement.type === "ImportDeclaration") {
      names.push(...statement.specifiers.map(({ local }) => local.name));
      const lineBreaks = script.slice(statement.start, statement.end).replace(/[^\n]/g, "");
      code.overwrite(statement.start, statement.end, importing(statement) + lineBreaks);
      continue;
    }
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node !== statement) code.remove(statement.start, node?.start ?? statement.end);
    if (node?.type === "VariableDeclaration") {
      code.overwrite(node.start, node.start + node.kind.length, ";void (");
      for (const { id, init } of node.declarations) {
        names.push(...namesIn(id));
        if (!init) code.appendLeft(id.end, " = undefined");
      }
      code.appendLeft(node.declarations[node.declarations.length - 1].end, ");");
    } else if (node?.type === "ClassDeclaration") {
      names.push(node.id.name);
      code.appendRight(node.start, `;${node.id.name} = `).appendLeft(node.end, ";");
    } else if (node?.type === "FunctionDeclaration") {
      // Under its own name it would hide a later cell's version from the rest of this one.
      const { name, start } = node.id;
      names.push(name);
      code.appendRight(start, "$cell$");
      hoisted += `${name} = Object$.defineProperty($cell$${name}, "name", { value: "${name}" });`;
    } else if (node?.type === "ExpressionStatement" && statement === program.body.at(-1)) {
      code.appendRight(node.start, ";return ");
    }
  }
  return { names, code: `async (import$, Object$) => {${hoisted}${code.toString()}\n}` };
}

/** A cell without its types, and the syntax tree of that. */
export function parsed(source: string): { script: string; program: Program } {
  try {
    const options = { keepUnusedImports: true, disableESTransforms: true };
    const script = transform(source, { transforms: ["typescript"], ...options }).code;
    return { script, program: parse(script, { ecmaVersion: "latest", sourceType: "module" }) };
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    throw new CellSyntaxError(message.replace(/ \(\d+:\d+\)$/, ""), loc.line, Math.max(1, loc.column));
  }
}

function importing({ specifiers, source }: ImportDeclaration): string {
  const taken = (names: string[]) => `import$(${source.raw}, ${JSON.stringify(names)})`;
  const assignments = specifiers.map((specifier) => {
    const { name } = specifier.local;
    if (specifier.type === "ImportNamespaceSpecifier") return `${name} = ${taken([])};`;
    if (specifier.type === "ImportDefaultSpecifier") return `${name} = ${taken([])}.default ?? ${taken([])};`;
    const { imported } = specifier;
    const theirs = imported.type === "Identifier" ? imported.name : String(imported.value);
    return `${name} = ${taken([theirs])}[${JSON.stringify(theirs)}];`;
  });
  return `;${assignments.join("") || `${taken([])};`}`;
}

/** The names that a pattern binds. */
export function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => namesIn(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "RestElement":
      return namesIn(pattern.argument);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    default:
      return [];
  }
}
