"use client";

import { useState, type ReactElement } from "react";
import { VISUALLY_HIDDEN } from "../feedback/visually-hidden";
import type { Engine } from "../form/engine";
import { allErrors } from "../hook-form/errors";
import { DefaultButton } from "../submit/default-button";
import { servedCss } from "./served-css";

interface BeforeScriptsProps {
  engine: Engine;
  /** Also the id of the popover that unfolds the steps. */
  id: string;
  step: string | undefined;
  nonce: string | undefined;
}

/** What makes the steps work in the server's HTML. It goes once scripts have taken over. */
export function BeforeScripts({ engine, id, step, nonce }: BeforeScriptsProps): ReactElement {
  const [css] = useState(() => {
    const invalid = allErrors(engine.form).flatMap(({ name }) => name || []);
    return servedCss({ id, step, invalid: [...new Set(invalid)] });
  });

  return (
    <>
      {/* A browser hides a nonce from scripts, which React would take for a mismatch. */}
      <style nonce={nonce} suppressHydrationWarning>
        {css}
      </style>
      <span id={id} popover="manual" style={VISUALLY_HIDDEN} />
      {/* Enter presses the first submit button. It must not send steps that have not been seen. */}
      <noscript style={VISUALLY_HIDDEN}>
        <DefaultButton />
      </noscript>
      <button type="submit" disabled aria-hidden style={VISUALLY_HIDDEN} />
    </>
  );
}
