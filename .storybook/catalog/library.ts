import { dirname, relative } from "node:path";
import ts from "typescript";

export interface Export {
  name: string;
  /** The file that defines it, from the project's root. */
  file: string;
  symbol: ts.Symbol;
  checker: ts.TypeChecker;
}

/** Everything that these modules export, types too, traced to where it is defined. */
export function exportsOf(modules: string[]): Export[] {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd());
  const program = ts.createProgram(modules, {
    ...options,
    types: [],
    pathsBasePath: dirname(ts.sys.resolvePath("tsconfig.json")),
  });
  const checker = program.getTypeChecker();

  return modules
    .map((path) => checker.getSymbolAtLocation(program.getSourceFile(path)!)!)
    .flatMap((module) => checker.getExportsOfModule(module))
    .map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const { fileName } = symbol.declarations![0]!.getSourceFile();
      return {
        name: alias.name,
        file: relative(".", fileName).replaceAll("\\", "/"),
        symbol,
        checker,
      };
    });
}
