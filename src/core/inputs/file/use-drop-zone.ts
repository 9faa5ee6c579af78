"use client";

import { useState, type DragEvent, type HTMLAttributes, type RefObject } from "react";
import { readDrop, type Drop } from "./files";

export interface DropZone {
  /** For the element that files can be dropped on. */
  dropZoneProps: Pick<HTMLAttributes<HTMLElement>, "onDragOver" | "onDragLeave" | "onDrop">;
  /** Files are being held over the drop zone. */
  isDraggedOver: boolean;
}

export function useDropZone(
  inputRef: RefObject<HTMLInputElement | null>,
  readOnly: boolean | undefined,
  take: (drop: Drop) => void,
): DropZone {
  const [isDraggedOver, setDraggedOver] = useState(false);
  // From the element, which a fieldset may have disabled.
  const isOpen = (): boolean => !readOnly && !inputRef.current!.matches(":disabled");

  function onDragOver(event: DragEvent): void {
    // Also when refusing, or the browser would leave the page to show the file.
    event.preventDefault();
    const isWelcome = isOpen() && event.dataTransfer.types.includes("Files");
    event.dataTransfer.dropEffect = isWelcome ? "copy" : "none";
    setDraggedOver(isWelcome);
  }

  function onDrop(event: DragEvent): void {
    setDraggedOver(false);
    if (event.defaultPrevented) return;
    event.preventDefault();
    if (isOpen()) take(readDrop(event.dataTransfer));
  }

  return {
    isDraggedOver,
    dropZoneProps: { onDragOver, onDragLeave: () => setDraggedOver(false), onDrop },
  };
}
