import type { AnyNode, CallExpression, Pattern } from "acorn";
import { namesIn, parsed } from "./compile-cell";

/** What running some code may do. */
export interface Effects {
  /** Shared names that it gives another value. */
  assigns: string[];
  /** Shared objects that it changes. `isDeep` if a part of one; `isSure` unless by a method that we do not know. */
  changes: { name: string; isDeep: boolean; isSure: boolean }[];
  /** It changes something that we cannot name, such as a parameter. */
  isLoose: boolean;
  /** The shared functions that it calls, and its methods as ".name". */
  calls: string[];
}

/** A statement at the top of a cell. */
export interface Statement extends Effects {
  declares: string[];
  reads: string[];
  /** What it declares. Nothing can change a `constant`, and a `fresh` object is no other name's. */
  kind: "library" | "ledger" | "function" | "constant" | "fresh" | "other";
  /** It makes a function that may be called later. */
  keepsFunction: boolean;
}

const words = (text: string) => new Set(text.split(/\s+/));
const MUTATORS = words("push pop shift unshift splice sort reverse fill copyWithin set add delete clear");
const COPIERS = words("map filter slice concat flat flatMap from split toSorted keys values entries");
const CALLERS = words("map flatMap from forEach filter every some find reduce sort toSorted");
/** Methods that change nothing: the language's, danfo's, jStat's, and those of a paper and of exercises. */
const READERS =
  words(`${[...COPIERS].join(" ")} at every some find findLast findIndex forEach includes indexOf join
  reduce subarray get has toFixed toPrecision toString toLocaleString toISOString replace replaceAll startsWith endsWith
  trim toLowerCase toUpperCase padStart padEnd column sub mul div pow mean median std sum min max pdf cdf inv
  about isAbout mostly query groupby loc iloc head gt ge lt le eq ne abs count stdev corrcoeff normal weibull gamma
  rows table row quoted readRecord readRecords attempt showTable compare compareQuoted compareFormula replicate judge
  judgeRecord redraw standIn explain showClaims showDifferences showVerdict showVersions check requireAllRight`);

/** A cell's statements, by the shared names that they use. One that cannot be parsed has none. */
export function statementsOf(source: string): Statement[] {
  let body: AnyNode[];
  try {
    body = parsed(source).program.body;
  } catch {
    return [];
  }
  return body
    .map((node) => (node.type === "ExportNamedDeclaration" && node.declaration) || node)
    .flatMap((node): AnyNode[] => (node.type === "VariableDeclaration" ? node.declarations : [node]))
    .map(describe);
}

const isFunction = (node: AnyNode) => /Function/.test(node.type);
const childrenOf = (node: AnyNode) =>
  Object.values(node)
    .flat()
    .filter((child): child is AnyNode => typeof child?.type === "string");

function methodOf({ callee }: CallExpression): string {
  const isNamed = callee.type === "MemberExpression" && !callee.computed;
  return isNamed && callee.property.type === "Identifier" ? callee.property.name : "";
}

function isFresh(node?: AnyNode | null): boolean {
  if (node?.type === "CallExpression") return COPIERS.has(methodOf(node));
  return /^(Array|Object|New)Expression$/.test(node?.type ?? "");
}

function declaredBy(node: AnyNode): string[] {
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  if (node.type === "VariableDeclaration") return node.declarations.flatMap(declaredBy);
  return /Declarat/.test(node.type) && "id" in node ? namesIn(node.id as Pattern) : [];
}

function kindOf(node: AnyNode): Statement["kind"] {
  if (node.type === "ImportDeclaration") return /^tuul\b/.test(`${node.source.value}`) ? "library" : "other";
  const value = node.type === "VariableDeclarator" && node.id.type === "Identifier" ? node.init : node;
  if (!value || isFunction(value)) return value ? "function" : "other";
  if (value.type === "Literal" && !value.regex) return "constant";
  const callee = value.type === "CallExpression" && value.callee.type === "Identifier" && value.callee.name;
  return /^open(Paper|Exercises)$/.test(callee || "") ? "ledger" : isFresh(value) ? "fresh" : "other";
}

/** The names that a node makes local, and whether each is a new object for good. */
function localsOf(node: AnyNode): [string, boolean][] {
  const hoisted = (inner: AnyNode): string[] => [
    ...(inner.type === "VariableDeclaration" && inner.kind === "var" ? declaredBy(inner) : []),
    ...(isFunction(inner) ? [] : childrenOf(inner).flatMap(hoisted)),
  ];
  const plain = (names: string[]) => names.map((name): [string, boolean] => [name, false]);
  if (node.type === "CatchClause") return plain(namesIn(node.param ?? null));
  if ("params" in node) {
    const own = node.type === "FunctionExpression" ? [node.id ?? null] : [];
    return plain([...[...own, ...node.params].flatMap(namesIn), ...hoisted(node.body)]);
  }
  const inside = node.type === "SwitchStatement" ? node.cases.flatMap(childrenOf) : childrenOf(node);
  return (/Block|^For|^SwitchSt/.test(node.type) ? inside : []).flatMap((child) =>
    child.type === "VariableDeclaration" && child.kind === "const"
      ? child.declarations.flatMap(({ id, init }) =>
          id.type === "Identifier" ? [[id.name, isFresh(init)] as [string, boolean]] : plain(namesIn(id)),
        )
      : plain(declaredBy(child)),
  );
}

/** A local name belongs to a function; a callback, which is over when its caller is, counts as part of that. */
type Locals = Map<string, { isNew: boolean; owner: AnyNode }>;

function describe(top: AnyNode): Statement {
  const found: Statement = {
    ...{ declares: declaredBy(top), kind: kindOf(top), keepsFunction: false },
    ...{ reads: [], assigns: [], changes: [], isLoose: false, calls: [] },
  };
  const callbacks = new Set<AnyNode>();

  function visit(node: AnyNode, outer: Locals, owner: AnyNode): void {
    if (isFunction(node) && !callbacks.has(node)) [owner, found.keepsFunction] = [node, true];
    const own = localsOf(node).map(([name, isNew]) => [name, { isNew, owner }] as const);
    const locals: Locals = own.length > 0 ? new Map([...outer, ...own]) : outer;

    const change = (object: AnyNode, isSure: boolean, isDeep = false): void => {
      if (object.type === "MemberExpression") return change(object.object, isSure, true);
      const local = object.type === "Identifier" ? locals.get(object.name) : undefined;
      if (object.type === "Identifier" && !local) found.changes.push({ name: object.name, isDeep, isSure });
      else found.isLoose ||= isDeep || !(local ? local.isNew && local.owner === owner : isFresh(object));
    };
    const assign = (target: AnyNode): void => {
      if (target.type === "MemberExpression") change(target.object, true);
      else if (target.type === "Property") assign(target.value);
      else if (target.type === "AssignmentPattern") assign(target.left);
      else if (target.type !== "Identifier") childrenOf(target).forEach(assign);
      else if (!locals.has(target.name)) found.assigns.push(target.name);
      else found.isLoose ||= locals.get(target.name)?.owner !== owner;
    };

    if (node.type === "Identifier" && !locals.has(node.name)) found.reads.push(node.name);
    if ("left" in node && /^(AssignmentExp|For)/.test(node.type) && node.left.type !== "VariableDeclaration")
      assign(node.left);
    if (node.type === "UpdateExpression" || (node.type === "UnaryExpression" && node.operator === "delete"))
      assign(node.argument);
    if (node.type === "CallExpression") {
      const [{ callee }, method, [first]] = [node, methodOf(node), node.arguments];
      if (callee.type === "Identifier" && !locals.has(callee.name)) found.calls.push(callee.name);
      if (method) found.calls.push(`.${method}`);
      if (READERS.has(method) || MUTATORS.has(method)) for (const each of node.arguments) callbacks.add(each);
      // A function given by name is called too, as in `Array.from(days, random.uniform)`.
      const given = CALLERS.has(method) ? node.arguments.at(method === "from" ? 1 : 0) : undefined;
      if (given?.type === "Identifier" || given?.type === "MemberExpression")
        visit({ ...node, callee: given, arguments: [] }, locals, owner);
      if (first && /^(assign|definePropert|setPrototypeOf|freeze)/.test(method)) change(first, true);
      else if (/^(call|apply|bind)$/.test(method)) found.isLoose = true;
      else if (callee.type === "MemberExpression" && !READERS.has(method))
        change(callee.object, MUTATORS.has(method));
    }
    // A property's name, a label and a name being declared are no reads.
    const { key, property, label, id, computed } = node as unknown as Record<string, AnyNode | undefined>;
    const skipped = [label, id?.type === "Identifier" && id, ...(computed ? [] : [key, property])];
    if (key?.type === "Identifier" && key.name === "inplace") found.isLoose = true;
    const isShorthand = node.type === "Property" && node.shorthand;
    for (const child of isShorthand ? [node.value] : childrenOf(node))
      if (isShorthand || !skipped.includes(child))
        visit(child, child === id && node === top ? declaring : locals, owner);
  }

  const declaring: Locals = new Map(found.declares.map((name) => [name, { isNew: false, owner: top }]));
  if (top.type !== "ImportDeclaration") visit(top, new Map(), top);
  return found;
}
