export type ColumnType = "text" | "number" | "time";

export interface Column {
  /** Unique among all tables, since it alone decides which controls are shown. */
  value: string;
  label: string;
  type: ColumnType;
}

export interface Table {
  value: string;
  label: string;
  columns: readonly Column[];
}

/** The zone in which times are shown and read, in the browser and on the server. */
export const TIME_ZONE = "UTC";

/** What can be filtered. The schema and the form both follow this list. */
export const tables: readonly Table[] = [
  {
    value: "orders",
    label: "Orders",
    columns: [
      { value: "orders.customer", label: "Customer", type: "text" },
      { value: "orders.total", label: "Total", type: "number" },
      { value: "orders.placedAt", label: "Time placed", type: "time" },
    ],
  },
  {
    value: "products",
    label: "Products",
    columns: [
      { value: "products.name", label: "Name", type: "text" },
      { value: "products.price", label: "Price", type: "number" },
      { value: "products.stock", label: "Stock", type: "number" },
      { value: "products.updatedAt", label: "Last change", type: "time" },
    ],
  },
];

export function columnsOf(table: string): readonly Column[] {
  return tables.find(({ value }) => value === table)?.columns ?? [];
}

export function columnsOfType(type: ColumnType): string[] {
  return tables
    .flatMap(({ columns }) => columns)
    .filter((column) => column.type === type)
    .map(({ value }) => value);
}
