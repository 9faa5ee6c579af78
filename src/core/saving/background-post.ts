import { FAILURE, resultFrom, type Result } from "../submit/result";

/** Browsers refuse a larger body, 64 KiB in all, for a request that may outlive its page. */
const KEEPALIVE_BYTES = 60_000;

function sizeOf(formData: FormData): number {
  return [...formData].reduce(
    // Percent-encoding can make three bytes of one.
    (sum, [name, value]) => sum + 3 * new Blob([name, value]).size + 100,
    0,
  );
}

/** Posts to the form's URL as the browser would, without leaving the page. */
export async function postInBackground(form: HTMLFormElement, formData: FormData): Promise<Result> {
  const isMultipart = form.getAttribute("enctype") === "multipart/form-data";
  const texts = [...formData].map(([name, value]) => [name, (value as File).name ?? value]);
  const response = await fetch(form.getAttribute("action") ?? "", {
    method: "post",
    body: isMultipart ? formData : new URLSearchParams(texts),
    headers: { accept: "application/json, */*;q=0.5" },
    keepalive: sizeOf(formData) < KEEPALIVE_BYTES,
  });
  const json: unknown = await response.json().catch(() => undefined);
  const reply = resultFrom(json);
  return response.ok ? (reply ?? {}) : { ...reply, ...FAILURE };
}
