"use client";

import { forwardRef, useContext, useId, useRef, useState, type ComponentProps } from "react";
import { FieldContext, ItemContext } from "./context";
import { linksOf, NO_LINKS } from "./links";
import { useJoinedRef } from "./use-slot";
import { markFormParts } from "./written-parts";

export type FormItemProps = ComponentProps<"div">;

/** Makes the ids of one field, and links its parts in any order or nesting. */
export const FormItem = forwardRef<HTMLDivElement, FormItemProps>(function FormItem(props, ref) {
  const field = useContext(FieldContext);
  const parent = useContext(ItemContext);
  const isChoice = !!parent && parent.field === field;
  const ownId = useId();
  const id = (isChoice ? undefined : field?.extras?.id) ?? ownId;
  const [reported, reporter] = useState(NO_LINKS);
  const links = linksOf(props.children, id, !!field?.messages.length, reported, reporter);
  const box = useRef<HTMLDivElement>(null);
  const joinedRef = useJoinedRef(ref, box);
  const outerLinks = isChoice ? undefined : field?.links;

  return (
    <ItemContext.Provider value={{ field, links, outerLinks, box, isChoice }}>
      <div data-slot="form-item" {...field?.state} {...props} ref={joinedRef ?? box} />
    </ItemContext.Provider>
  );
});

markFormParts({ item: FormItem });
