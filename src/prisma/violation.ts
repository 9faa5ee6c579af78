/** What a Prisma error tells about a broken constraint. Databases differ in how much. */
export interface Violation {
  /** `"referenced"`: other rows still point at the one being deleted or given a new key. */
  kind: "unique" | "foreign" | "referenced" | "tooLong" | "badText";
  model: string | undefined;
  table: string | undefined;
  /** The name of the index or constraint. */
  name: string | undefined;
  columns: string[];
}

type Bag = Partial<Record<string, unknown>>;

const bag = (value: unknown): Bag => (typeof value === "object" && value !== null ? value : {});
const text = (value: unknown): string | undefined =>
  typeof value === "string" ? value : undefined;
const unquote = (name: string): string => name.replace(/^(["'`])(.*)\1$/, "$2");

/** How PostgreSQL, MySQL and SQL Server word it. */
const STILL_REFERENCED = /^update or delete on table|delete or update a parent row|REFERENCE const/;
/** SQLite words both directions alike, so the call has to tell. */
const DELETE_CALL = /^[^`]*`[^`]*\.delete(Many)?\(\)`/;

/** MySQL's error 1366, for which Prisma has no code. It ends with the column. */
const BAD_TEXT = /^Incorrect string value: .*[`']([^`']+)[`'] at row \d+$/;

/** The column that could not hold its value. */
function refusingColumn(meta: Bag, cause: Bag): string | undefined {
  const inMessage = BAD_TEXT.exec(text(cause.originalMessage) ?? "")?.[1];
  return inMessage ?? text(cause.column ?? meta.column_name);
}

function kindOf(error: Bag, cause: Bag): Violation["kind"] | undefined {
  // A raw query has a code of its own, and only its cause says what went wrong.
  if (error.code === "P2002" || cause.kind === "UniqueConstraintViolation") return "unique";
  if (error.code === "P2000" || cause.kind === "LengthMismatch") return "tooLong";
  if (BAD_TEXT.test(text(cause.originalMessage) ?? "")) return "badText";
  // With `relationMode = "prisma"` the client refuses the delete itself, as P2014.
  if (error.code === "P2014" || cause.kind === "RestrictViolation") return "referenced";
  if (error.code !== "P2003" && cause.kind !== "ForeignKeyConstraintViolation") return undefined;
  const isReferenced =
    STILL_REFERENCED.test(text(cause.originalMessage) ?? "") ||
    DELETE_CALL.test(text(error.message) ?? "");
  return isReferenced ? "referenced" : "foreign";
}

/** Reads the error by its shape: `instanceof` would need Prisma, and the app's own copy of it. */
export function readViolation(thrown: unknown): Violation | undefined {
  const error = bag(thrown);
  const meta = bag(error.meta);
  const cause = bag(bag(meta.driverAdapterError).cause);
  const kind = kindOf(error, cause);
  if (!kind) return undefined;

  // Driver adapters report in `cause`; the query engine of Prisma 6 reports in `meta`.
  const { fields, index } = bag(cause.constraint);
  const column = refusingColumn(meta, cause);
  const target =
    (column && [column]) ?? fields ?? index ?? meta.target ?? meta.constraint ?? meta.field_name;
  const columns = Array.isArray(target) ? target.map((each) => unquote(String(each))) : [];
  // SQLite gives an index on an expression where the columns would be.
  const expressionIndex = /^index '(.+)'$/.exec(columns[0] ?? "")?.[1];
  const name = expressionIndex ?? text(target)?.replace(/ \(index\)$|^foreign key$/, "");
  return {
    kind,
    model: text(meta.modelName),
    table: text(cause.table),
    name: name || undefined,
    columns: expressionIndex ? [] : columns,
  };
}
