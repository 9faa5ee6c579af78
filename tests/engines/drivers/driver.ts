export type Engine = "webkit" | "firefox" | "chromium";

export type Key =
  | "Enter"
  | "Tab"
  | "Escape"
  | "Backspace"
  | "Delete"
  | "Home"
  | "End"
  | "ArrowLeft"
  | "ArrowRight"
  | "ArrowUp"
  | "ArrowDown";

/** What a browser can be told only as it starts. */
export interface Settings {
  hasScripts: boolean;
  /** Without the back-forward cache, Back loads the page again and restores its inputs. */
  hasPageCache: boolean;
}

/** The little that differs between the ways to drive a browser. Input is real, not dispatched. */
export interface Driver {
  go(url: string): Promise<void>;
  /** The expression runs even where the page's own scripts do not. */
  evaluate(expression: string): Promise<unknown>;
  /** Waits until the page has been drawn, and so has made any scroll that it had in hand. */
  settle(): Promise<void>;
  click(x: number, y: number): Promise<void>;
  type(text: string): Promise<void>;
  press(key: Key): Promise<void>;
  /** Chooses a file in the input that the expression gives. */
  upload(expression: string, path: string): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}
