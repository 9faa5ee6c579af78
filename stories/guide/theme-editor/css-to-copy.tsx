import { Button, Textarea } from "formstead";
import { useRef, useState, type ReactElement } from "react";

/** A style sheet, and a button that copies it. */
export function CssToCopy({ css }: { css: string }): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  const [last, setLast] = useState({ css: "", news: "" });

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(css);
      setLast({ css, news: "Copied." });
    } catch {
      // A page that is not served over HTTPS has no clipboard.
      box.current!.select();
      setLast({ css, news: "The CSS is selected. Copy it with your keyboard." });
    }
  }

  return (
    <div className="grid gap-3">
      <div className="flex items-center gap-3">
        <Button type="button" onClick={copy}>
          Copy CSS
        </Button>
        <span role="status" className="text-sm text-muted-foreground">
          {last.css === css ? last.news : ""}
        </span>
      </div>
      <Textarea
        ref={box}
        aria-label="CSS"
        readOnly
        rows={30}
        value={css}
        className="font-mono text-xs leading-5 md:text-xs"
      />
    </div>
  );
}
