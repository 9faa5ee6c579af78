"use client";

import {
  FormFieldArrayRemove,
  NumberField,
  TextField,
  type ControlOf,
  type ListRow,
} from "formstead";
import type { ReactElement } from "react";
import { LineAmount } from "./amounts";
import type { invoiceSchema } from "./schema";

interface LineTableProps {
  control: ControlOf<typeof invoiceSchema>;
  rows: ListRow<"lines">[];
}

/** The lines as a table. Where that is too wide, each line's item goes above its numbers. */
export function LineTable({ control, rows }: LineTableProps): ReactElement {
  return (
    <table className="grid grid-cols-[1fr_1fr_auto_auto] gap-2 text-sm @lg:grid-cols-[1fr_6rem_7rem_auto_auto]">
      <thead className="col-span-full grid grid-cols-subgrid">
        <tr className="col-span-full grid grid-cols-subgrid border-b border-border pb-2 text-muted-foreground *:font-medium">
          <th scope="col" className="text-start @max-lg:sr-only">
            Item
          </th>
          <th scope="col" className="text-start">
            Quantity
          </th>
          <th scope="col" className="text-start">
            Price
          </th>
          <th scope="col" className="text-end @lg:min-w-20">
            Amount
          </th>
          <td />
        </tr>
      </thead>
      <tbody className="col-span-full grid grid-cols-subgrid gap-y-5 @lg:gap-y-2">
        {rows.map((row) => (
          <tr key={row.key} className="col-span-full grid grid-cols-subgrid gap-y-2 *:min-w-0">
            <td className="@max-lg:col-span-full">
              <TextField
                control={control}
                name={`${row.name}.item`}
                label={`${row.label} item`}
                labelPosition="hidden"
                placeholder="What it is for"
                autoComplete="off"
              />
            </td>
            <td>
              <NumberField
                control={control}
                name={`${row.name}.quantity`}
                label={`${row.label} quantity`}
                labelPosition="hidden"
              />
            </td>
            <td>
              <NumberField
                control={control}
                name={`${row.name}.price`}
                label={`${row.label} price`}
                labelPosition="hidden"
                formatOptions={{ minimumFractionDigits: 2 }}
                step={1}
              />
            </td>
            <td className="pt-2 text-end tabular-nums">
              <LineAmount control={control} name={row.name} />
            </td>
            <td className="pt-0.5">
              <FormFieldArrayRemove row={row} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
