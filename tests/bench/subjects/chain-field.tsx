import type { Control } from "react-hook-form";
import {
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
} from "formstead";
import { countRender } from "../workload";

export const chainField = (control: Control, name: string, key = name) => (
  <FormField
    key={key}
    control={control}
    name={name}
    render={({ field }) => {
      countRender();
      return (
        <FormItem>
          <FormLabel>{key}</FormLabel>
          <FormControl>
            <input {...field} />
          </FormControl>
          <FormDescription>A hint</FormDescription>
          <FormMessage />
        </FormItem>
      );
    }}
  />
);
