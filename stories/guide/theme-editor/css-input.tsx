import { Input } from "formstead";
import { useId, useState, type ReactElement } from "react";

interface CssInputProps {
  label: string;
  value: string;
  /** Gives the typed text as CSS, or nothing if it will not do. */
  read: (typed: string) => string | undefined;
  /** Shown while `read` gives nothing. */
  advice: string;
  onChange: (value: string) => void;
}

/** A box for a CSS value. Text that is no such value stays in the box, and out of the theme. */
export function CssInput({ label, value, read, advice, onChange }: CssInputProps): ReactElement {
  const adviceId = useId();
  // The text lasts until the value is changed in another way.
  const [draft, setDraft] = useState<{ text: string; value: string }>();
  const text = draft?.value === value ? draft.text : value;
  const isInvalid = !read(text);

  function change(typed: string): void {
    const next = read(typed);
    setDraft({ text: typed, value: next ?? value });
    if (next) onChange(next);
  }

  return (
    <div className="grid gap-1">
      <Input
        aria-label={label}
        aria-invalid={isInvalid}
        aria-describedby={isInvalid ? adviceId : undefined}
        value={text}
        onChange={(event) => change(event.target.value)}
        spellCheck={false}
        autoComplete="off"
        className="h-8 px-2 font-mono text-xs md:text-xs"
      />
      {isInvalid && (
        <p id={adviceId} className="text-xs text-destructive">
          {advice}
        </p>
      )}
    </div>
  );
}
