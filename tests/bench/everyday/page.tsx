import { useEffect } from "react";
import { hydrateRoot } from "react-dom/client";
import { Booking } from "./form";

const MOST_FRAMES = 600;

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** The time just after the first paint of a page on which `isShown` holds. */
async function painted(isShown: () => boolean): Promise<number> {
  let frames = 0;
  do {
    if (frames++ > MOST_FRAMES) throw new Error(`Never happened: ${isShown}`);
    await nextFrame();
  } while (!isShown());
  // A task that is queued during a frame runs once that frame has been painted.
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  return performance.now();
}

let isHydrated = false;

function App() {
  useEffect(() => {
    isHydrated = true;
  }, []);
  return <Booking />;
}

const input = () => document.querySelector<HTMLInputElement>('[name="second.name"]')!;
const isInvalid = () => input().getAttribute("aria-invalid") === "true";
let keyToPaint: Promise<number>;

/** The steps that the runner times. Each gives the milliseconds until its result is painted. */
export const steps = {
  async hydrate() {
    const start = performance.now();
    hydrateRoot(document.querySelector("main")!, <App />);
    return (await painted(() => isHydrated)) - start;
  },
  async submit() {
    const start = performance.now();
    input().form!.requestSubmit();
    return (await painted(isInvalid)) - start;
  },
  async focus() {
    input().focus();
    await painted(() => document.activeElement === input());
  },
  /** Starts the clock at the next key, which is to leave the field with this text and state. */
  expectKey(text: string, invalid: boolean) {
    keyToPaint = new Promise<KeyboardEvent>((resolve) =>
      addEventListener("keydown", resolve, { once: true, capture: true }),
    ).then(async ({ timeStamp }) => {
      return (await painted(() => input().value === text && isInvalid() === invalid)) - timeStamp;
    });
  },
  keyToPaint: () => keyToPaint,
};
