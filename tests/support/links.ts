/** The ids that an element under `root` points at and that do not exist there. */
export function danglingIds(root: ParentNode = document.body): string[] {
  const ids = new Set([...root.querySelectorAll("[id]")].map((element) => element.id));
  return ["for", "aria-describedby", "aria-labelledby"]
    .flatMap((name) => [...root.querySelectorAll(`[${name}]`)].map((one) => one.getAttribute(name)))
    .flatMap((list) => list!.split(" "))
    .filter((id) => !ids.has(id));
}
