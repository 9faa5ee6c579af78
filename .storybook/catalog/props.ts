import ts from "typescript";
import { BORROWED_PROPS, isWorthARow, NATIVE_PROPS } from "./borrowed-props";
import type { Export } from "./library";
import type { ExportDoc, PropDoc } from "./types";

const isFrom = (symbol: ts.Symbol, folder: string): boolean =>
  !!symbol.declarations?.every((node) => node.getSourceFile().fileName.includes(folder));

function acceptsOf(type: ts.Type, written: string): PropDoc["accepts"] {
  if (/^(React\.)?ReactNode$/.test(written)) return "text";
  const members = type.isUnion() ? type.types : [type];
  const has = (flags: ts.TypeFlags): boolean => members.some((member) => member.flags & flags);
  if (has(ts.TypeFlags.Object)) return undefined;
  if (has(ts.TypeFlags.BooleanLiteral)) return "boolean";
  if (has(ts.TypeFlags.Number)) return "number";
  if (has(ts.TypeFlags.String)) return "text";
  const values = members.flatMap((member) =>
    member.isStringLiteral() || member.isNumberLiteral() ? [member.value] : [],
  );
  // The compiler keeps a union in an order of its own.
  const place = (value: unknown): number => written.indexOf(JSON.stringify(value));
  return values.length ? values.sort((a, b) => place(a) - place(b)) : undefined;
}

/** The default that a component's parameter list gives a prop. */
function initializerOf(parameter: ts.ParameterDeclaration, name: string): string | undefined {
  if (!ts.isObjectBindingPattern(parameter.name)) return undefined;
  return parameter.name.elements.find((one) => one.name.getText() === name)?.initializer?.getText();
}

function propDoc(
  prop: ts.Symbol,
  parameter: ts.ParameterDeclaration,
  checker: ts.TypeChecker,
): PropDoc {
  const { name } = prop;
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(prop));
  const node = (prop.declarations?.[0] as ts.PropertySignature | undefined)?.type;
  const written = (node?.getText() ?? checker.typeToString(type))
    .replace(/\s+/g, " ")
    .replace(/^\| | \| undefined$/g, "")
    .replace(/^NoInfer<(.*)>$/, "$1");
  const tag = prop.getJsDocTags(checker).find((tag) => tag.name === "default");
  const own = isFrom(prop, "/node_modules/")
    ? ""
    : ts.displayPartsToString(prop.getDocumentationComment(checker));
  const fallback = isFrom(prop, "/react-hook-form/") ? `React Hook Form's \`${name}\`.` : "";
  const accepts = acceptsOf(type, written);
  return {
    name,
    description: own || (NATIVE_PROPS[name] ?? BORROWED_PROPS[name] ?? fallback),
    type: Array.isArray(accepts) ? accepts.map((one) => JSON.stringify(one)).join(" | ") : written,
    required: !(prop.flags & ts.SymbolFlags.Optional),
    default: tag ? ts.displayPartsToString(tag.text) : initializerOf(parameter, name),
    accepts,
  };
}

/** The first parameter of a declared function, or of the one that `forwardRef` is given. */
function parameterIn(node: ts.Node): ts.ParameterDeclaration | undefined {
  return ts.isFunctionLike(node) ? node.parameters[0] : node.forEachChild(parameterIn);
}

/** A function's JSDoc and, for a component, its props: inherited ones too, but few of HTML's. */
export function describe({
  name,
  symbol,
  checker,
}: Export): Pick<ExportDoc, "description" | "props" | "element"> {
  const description = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const parameter = symbol.valueDeclaration && parameterIn(symbol.valueDeclaration);
  const props = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters[0];
  if (!parameter || !props || !/^[A-Z]/.test(name)) return { description, props: [] };

  const all = checker.getPropertiesOfType(checker.getTypeOfSymbol(props));
  const rows = all
    .filter((prop) => !isFrom(prop, "/@types/react/") || isWorthARow(name, prop.name))
    .map((prop) => ({
      doc: propDoc(prop, parameter, checker),
      isOurs: !isFrom(prop, "/node_modules/"),
    }))
    .sort((a, b) => +b.doc.required - +a.doc.required || +b.isOurs - +a.isOurs)
    .map(({ doc }) => doc);
  const ref = all.find((prop) => prop.name === "ref");
  const element =
    ref && /HTML(\w+)Element/.exec(checker.typeToString(checker.getTypeOfSymbol(ref)));
  return {
    description,
    props: rows,
    element: element?.[1]!.replace("Paragraph", "p").toLowerCase(),
  };
}
