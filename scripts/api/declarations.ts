import { isIdentifier, isVariableDeclaration, type Node } from 'typescript/ast';
import {
  API,
  type Checker,
  ModuleKind,
  type Symbol as Named,
  type Program,
  SymbolFlags,
} from 'typescript/sync';

const NAMEABLE =
  SymbolFlags.Variable |
  SymbolFlags.Function |
  SymbolFlags.Class |
  SymbolFlags.Interface |
  SymbolFlags.Enum |
  SymbolFlags.TypeAlias;

/**
 * Lists what each entry point exports, by name, and then the declarations that those mention and that it doesn't
 * export. No path appears, so moving a declaration to another file changes nothing.
 *
 * @param entryPoints The declaration file of each entry point, by the name that users import.
 */
export function describeDeclarations(entryPoints: Readonly<Record<string, string>>): string {
  const api = new API();
  try {
    const paths = Object.fromEntries(Object.entries(entryPoints).map(([name, file]) => [name, [file]]));
    const program = api.createProgram(Object.values(entryPoints), { module: ModuleKind.Preserve, paths });
    const described = new Set<Named>();
    const sections = Object.entries(entryPoints).map(([name, file]) =>
      [`## ${name}`, ...describeEntryPoint(program, file, described)].join('\n\n'),
    );
    return sections.join('\n\n');
  } finally {
    api.close();
  }
}

function describeEntryPoint(program: Program, file: string, described: Set<Named>): string[] {
  const { checker } = program.getProject();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is missing, or is not a module.`);

  const reached = new Set<Named>();
  const exported = [...checker.getExportsOfModule(module)].sort(byName).map((alias) => {
    const symbol = original(checker, alias);
    if (described.has(symbol)) return `export { ${symbol.name} as ${alias.name} }; // declared above`;
    described.add(symbol);
    reached.add(symbol);
    if (symbol.name === alias.name) return print(symbol, 'export ');
    return `${print(symbol)}\nexport { ${symbol.name} as ${alias.name} };`;
  });

  // A set's iterator also visits what is added on the way.
  const hidden: Named[] = [];
  for (const symbol of reached) {
    for (const mention of nodesOf(symbol).flatMap((node) => mentionsIn(checker, node))) {
      if (described.has(mention) || !isOurs(program, mention)) continue;
      described.add(mention);
      reached.add(mention);
      hidden.push(mention);
    }
  }
  return [...exported, ...hidden.sort(byName).map((symbol) => print(symbol))];
}

function mentionsIn(checker: Checker, node: Node): Named[] {
  const symbol = isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  if (symbol) return [original(checker, symbol)];
  return [...node.childrenIter()].flatMap((child) => mentionsIn(checker, child));
}

/** Whether it is declared at the top of one of our files: not a parameter, a member or another package's. */
function isOurs(program: Program, symbol: Named): boolean {
  if (!(symbol.flags & NAMEABLE)) return false;
  return nodesOf(symbol).some((node) => {
    const source = node.getSourceFile();
    const foreign =
      program.isSourceFileDefaultLibrary(source) || program.isSourceFileFromExternalLibrary(source);
    return node.parent === source && !foreign;
  });
}

function print(symbol: Named, prefix = ''): string {
  const nodes = nodesOf(symbol);
  if (nodes.length === 0) throw new Error(`An export has no declaration: ${symbol.name}.`);
  const texts = nodes.map((node) =>
    node
      .getText()
      .replace(/^(export )?(declare )?/, prefix)
      // tsc writes an inferred type with the path of its file.
      .replace(/import\(["']\.[^)]*\)\./g, ''),
  );
  return texts.join('\n');
}

/** The statements that declare it. A function has one for each overload. */
function nodesOf(symbol: Named): Node[] {
  const nodes = symbol.declarations.flatMap((handle) => handle.resolve() ?? []);
  return nodes.map((node) => (isVariableDeclaration(node) ? node.parent.parent : node));
}

function original(checker: Checker, symbol: Named): Named {
  return symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function byName(a: Named, b: Named): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}
