import { flushSync } from "react-dom";
import { announce } from "../chain/announce";
import { chainOf } from "../chain/chain-state";
import { focusField, hasFocus, openDetailsAround } from "../chain/focus";
import { listen } from "../fields/dom";
import { createLocator, labelAt, type Location } from "../fields/locate";
import type { FieldRegistry } from "../fields/registry";
import type { Adapter } from "../hook-form/adapter";
import type { Submission } from "../submit/submission";
import {
  createPlacement,
  inPageOrder,
  isUnseen,
  type PlacedError,
  type Placement,
} from "./placement";
import { createServedParts, type ServedParts } from "./served-parts";

/** A field that has an error and cannot be seen. */
export interface ConcealedField {
  name: string;
  /** Its control, unless it is unmounted. */
  element: HTMLElement | undefined;
}

/** The one owner of focus and announcements. */
export interface Feedback {
  placement: Placement;
  served: ServedParts;
  /** Goes up each time that errors are shown, also when they are the same again. */
  readonly showings: number;
  /** Keeps the fields' live regions quiet until errors have been shown, so each is heard once. */
  holdAnnouncements: () => void;
  /** Takes focus to the summary, else to the first invalid field, once React has drawn the errors. */
  showErrors: () => void;
  /** Brings a field into view and focuses it. */
  goTo: (name: string) => void;
  /** Whether the app or a part has a way to show a field that is not mounted. */
  canReveal: () => boolean;
  /** Adds what opens the tab or the step that a field is on. Returns what takes it away. */
  addRevealer: (reveal: (field: ConcealedField) => void) => () => void;
}

export interface FeedbackParts {
  adapter: Adapter;
  fields: FieldRegistry;
  submission: Submission;
  /** `shouldFocusError`. Missing under plain `useForm`, where React Hook Form moves focus too. */
  shouldFocus?: () => boolean;
}

const RETRY_MS = 50;
/** A control may be disabled until the app has ended its own pending state. */
const LONGEST_WAIT_MS = 5000;

export function createFeedback({
  adapter,
  fields,
  submission,
  shouldFocus,
}: FeedbackParts): Feedback {
  const { form } = adapter;
  const chain = chainOf(form.control);
  const placement = createPlacement(adapter, fields);
  const revealers = new Set<(field: ConcealedField) => void>();
  const locate = (name: string): Location => createLocator(adapter, fields)(name);
  let showings = 0;
  let stopRetrying: (() => void) | undefined;
  let stopSpeaking: (() => void) | undefined;
  /** What had focus when the submit began, and the error that it showed. */
  let atStart: { focused: Element | null; error?: string } | undefined;

  chain.isManaged = !!shouldFocus;

  function activeElement(): Element | null {
    const root = fields.element?.getRootNode() ?? globalThis.document;
    return (root as Document | undefined)?.activeElement ?? null;
  }

  function reveal({ name, presence, element }: Location): void {
    openDetailsAround(element);
    if (presence === "visible" || locate(name).presence === "visible") return;
    flushSync(() => revealers.forEach((each) => each({ name, element: element ?? undefined })));
  }

  function focusAt({ field, element }: Location): boolean {
    return !!field && focusField(field.isGroup ? { name: field.name, element } : field);
  }

  /** Tries again for a while, until the person moves on. */
  function keepTrying(focus: () => boolean): void {
    const timer = setInterval(() => {
      if (!focus()) return;
      stop();
      // The field can be seen now, so the form need no longer show its error.
      placement.refresh();
    }, RETRY_MS);
    const deadline = setTimeout(stop, LONGEST_WAIT_MS);
    const stopListening = listen(window, { keydown: stop, pointerdown: stop }, true);
    function stop(): void {
      clearInterval(timer);
      clearTimeout(deadline);
      stopListening();
    }
    stopRetrying?.();
    stopRetrying = stop;
  }

  /** A `Controller` whose control has no name can be reached only by the ref that it was given. */
  function focusUnlocated(errors: PlacedError[]): boolean {
    const invalid = new Map(errors.map((error) => [error.name, error]));
    const name = [...(fields.registrations?.names ?? [])].find((each) => invalid.has(each));
    const error = name ? form.getErrors(name) : undefined;
    if (!name || !error || invalid.get(name)?.place?.element) return false;
    const before = activeElement();
    form.setError(name, error as never, { shouldFocus: true });
    return activeElement() !== before;
  }

  /** Under plain `useForm`, React Hook Form has already focused what it validated and can reach. */
  function isOursToFocus(errors: PlacedError[]): boolean {
    const located = errors.filter(({ place }) => place);
    return (
      located.some(({ type }) => type === "server") ||
      located.every((error) => isUnseen(error) || error.place?.field?.isGroup)
    );
  }

  function focusFirstError(): void {
    const errors = inPageOrder(flushSync(placement.refresh).errors);
    if (!(shouldFocus?.() ?? (!!placement.summary() || isOursToFocus(errors)))) return;
    const places = errors.flatMap(({ place }) => place ?? []);
    const visible = places.filter(({ presence }) => presence === "visible");
    const first = places.find(({ element }) => element) ?? places[0];
    const isFirstClosed = !!first?.element?.closest("details:not([open])");
    if (first && (isFirstClosed || !visible.length)) {
      reveal(first);
      flushSync(placement.refresh);
    }

    const summary = placement.summary();
    if (summary) {
      // A screen reader says nothing of a focus that does not move.
      if (hasFocus(summary)) summary.blur();
      summary.focus();
      return;
    }
    if (focusUnlocated(errors)) return;
    if ((first && focusAt(locate(first.name))) || visible.some(focusAt)) return;
    const isDisabled = first?.element?.matches(":disabled,[data-disabled]");
    if (first && (isDisabled || revealers.size)) keepTrying(() => focusAt(locate(first.name)));
  }

  /** The focused field's label and errors, if it has any. */
  function readErrorUnderFocus(): { element: HTMLElement; text: string } | undefined {
    const focused = placement.current?.errors.find(({ place }) => hasFocus(place?.element));
    const place = focused?.place;
    if (!place?.element) return undefined;
    const message = place.field?.message?.()?.textContent ?? focused?.message;
    return {
      element: place.element,
      text: [labelAt(place, fields), message].filter(Boolean).join(": "),
    };
  }

  /** A screen reader says nothing if neither focus nor the message has changed. */
  function repeatUnheardError(): void {
    const before = atStart;
    atStart = undefined;
    const now = before && readErrorUnderFocus();
    if (!before || !now?.element.contains(before.focused)) return;
    // Unlike Chromium, Firefox does not tell Orca of a description that changes under focus.
    const isUnheard = now.text === before.error || navigator.userAgent.includes("Firefox/");
    if (isUnheard) stopSpeaking = announce(now.element, now.text);
  }

  function showErrors(): void {
    let isShown = false;
    function show(): void {
      if (isShown) return;
      isShown = true;
      showings++;
      focusFirstError();
      adapter.watchers.wakeForm();
    }
    // Orca reads a description that changes under focus. So a summary takes focus before the next
    // frame, and a field only after it. Under plain `useForm` both follow React Hook Form's timer.
    if (chain.isManaged) {
      placement.cancelRefresh();
      queueMicrotask(() => placement.current?.hasSummary && show());
    }
    setTimeout(() => {
      show();
      chain.speaker = undefined;
      repeatUnheardError();
    });
  }

  function holdAnnouncements(): void {
    // The field that takes focus is read with its error, and a summary speaks for all of them.
    if (shouldFocus?.() ?? fields.element) chain.speaker = "";
  }

  submission.on((event) => {
    if (event.type === "started") {
      stopRetrying?.();
      stopSpeaking?.();
      if (chain.isManaged)
        atStart = { focused: activeElement(), error: readErrorUnderFocus()?.text };
      holdAnnouncements();
    } else if (event.type === "answered" && event.outcome === "failed") showErrors();
    else if (event.type === "answered" || event.type === "abandoned") chain.speaker = undefined;
  });

  return {
    placement,
    served: createServedParts(),
    get showings() {
      return showings;
    },
    holdAnnouncements,
    showErrors,
    goTo(name) {
      function focus(): boolean {
        const place = locate(name);
        // The label first, or the control would be at the very top with its question out of sight.
        (place.element?.closest("[data-slot=form-item]") ?? place.element)?.scrollIntoView?.();
        return focusAt(place);
      }
      reveal(locate(name));
      if (focus()) placement.refresh();
      else if (revealers.size) keepTrying(focus);
    },
    canReveal: () => revealers.size > 0,
    addRevealer(revealer) {
      revealers.add(revealer);
      return () => void revealers.delete(revealer);
    },
  };
}
