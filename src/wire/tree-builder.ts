import { CLEAR_TEXT } from "../schema/stored-secret";
import { isGroup, isIndex, own, toName, type Values } from "../schema/values";
import { MAX_NAME_LENGTH, Refusal, type Limits } from "./limits";
import { parseName } from "./parse-name";
import { childSlot, type Slot } from "./slots";

type Container = Values | unknown[];

interface Path {
  keys: string[];
  /** The slot that holds each key, then the slot of the value itself. */
  slots: Slot[];
}

/** A group or a list that has been built, and what the names of its members start with. */
interface Place<Held> {
  prefix: string;
  held: Held;
  slot: Slot;
}

/** Nests entries by their names. Builds only what the schema has a place for, within the limits. */
export class TreeBuilder {
  // With no prototype V8 makes it a hash table at once, which is far quicker for many fields.
  readonly values: Values = Object.create(null) as Values;
  readonly #root: Slot;
  readonly #limits: Limits;
  #listSlots = 0;
  /** Where the last entry went. The fields of a row arrive together, and so do a list's rows. */
  #recent?: Place<Values>;
  #recentList?: Place<unknown[]>;

  constructor(root: Slot, limits: Limits) {
    this.#root = root;
    this.#limits = limits;
  }

  add(name: string, value: unknown): void {
    if (this.#addToRecent(name, value)) return;
    // The name of a field of the form itself may hold any character.
    const field = this.#root.fields.get(name);
    if (field) return this.#put(this.values, field.key, value, field.slot);

    if (this.#openNextRow(name) && this.#addToRecent(name, value)) return;

    const path = this.#resolve(name);
    if (!path) return;
    const appends = path.keys.at(-1) === "" && path.keys.length > 1;
    if (appends) {
      path.keys.pop();
      path.slots.pop();
    }
    const [parent, key] = this.#reach(path);
    this.#put(parent, key, value, path.slots.at(-1)!, appends);
    this.#remember(name, path, parent);
  }

  #addToRecent(name: string, value: unknown): boolean {
    if (!this.#recent) return false;
    const { prefix, held, slot } = this.#recent;
    const field = startsWith(name, prefix) && slot.fields.get(name.slice(prefix.length));
    if (field) this.#put(held, field.key, value, field.slot);
    return !!field;
  }

  /** Adds a row to the last entry's list, if `name` is a field of the row that comes next. */
  #openNextRow(name: string): boolean {
    if (!this.#recentList) return false;
    const { held: rows, slot } = this.#recentList;
    const prefix = `${this.#recentList.prefix}${rows.length}.`;
    if (!startsWith(name, prefix) || !slot.row!.fields.has(name.slice(prefix.length))) return false;
    const row: Values = {};
    this.#grow(rows, rows.length + 1)[rows.length - 1] = row;
    this.#recent = { prefix, held: row, slot: slot.row! };
    return true;
  }

  #remember(name: string, { keys, slots }: Path, group: Container): void {
    this.#recent = this.#recentList = undefined;
    const dot = name.length - keys.at(-1)!.length - 1;
    if (this.#root.hasDottedField) return;
    if (name[dot] !== "." || name.includes("[]") || Array.isArray(group)) return;
    this.#recent = { prefix: name.slice(0, dot + 1), held: group, slot: slots.at(-2)! };

    const slot = slots.at(-3);
    const above = keys.slice(0, -2);
    const rows = slot?.row && !slot.row.list && above.reduce<unknown>(own, this.values);
    if (Array.isArray(rows))
      this.#recentList = { prefix: `${toName(above)}.`, held: rows, slot: slot! };
  }

  /** Makes the list called `name` at least this long. */
  lengthen(name: string, length: number): void {
    const path = this.#resolve(name);
    if (!path?.slots.at(-1)!.list) return;
    const list = this.#container(...this.#reach(path), true);
    if (Array.isArray(list)) this.#grow(list, length);
  }

  /** Puts a value that has its own structure, as one from JSON does, under `name` as it is. */
  addWhole(name: string, value: unknown): void {
    if (this.#root.fields.has(name)) return this.#set(this.values, name, value);
    const path = this.#resolve(name);
    if (path) this.#set(...this.#reach(path), value);
  }

  /** Changes what was posted for `name`, if anything was. */
  rewrite(name: string, change: (value: unknown) => unknown): void {
    const path = this.#resolve(name);
    const value = path?.keys.reduce<unknown>(own, this.values);
    if (path && value !== undefined) this.#set(...this.#reach(path), change(value));
  }

  /** The one spelling of a name that the schema knows. */
  normalize(name: string): string | undefined {
    const path = this.#resolve(name);
    return path && toName(path.keys);
  }

  #resolve(name: string): Path | undefined {
    const { depth } = this.#limits;
    const parsed = parseName(name, depth + 1);
    // A loose or strict object sees even a name that is not a path.
    const keys = parsed.length ? parsed : [name];
    const slots = [this.#root];
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!;
      const slot = slots[at]!;
      const inList = at > 0 && slot.list;
      if (inList && !slot.record && key[0] === "0" && isIndex(key)) keys[at] = `${+key}`;
      const appendsToValue = !key && at > 0 && !inList && at === keys.length - 1;
      const child = appendsToValue ? slot : childSlot(slot, inList ? keys[at] || "0" : key);
      if (!child) return undefined;
      if (at >= depth) throw new Refusal("depth");
      slots.push(child);
    }
    if (name.length > MAX_NAME_LENGTH) throw new Refusal("malformed");
    return { keys, slots };
  }

  /** Makes the containers on the way to a path's last key. */
  #reach({ keys, slots }: Path): [parent: Container, key: string] {
    let parent: Container = this.values;
    let key = keys[0]!;
    for (let at = 1; at < keys.length; at++) {
      const next = keys[at]!;
      parent = this.#container(parent, key, this.#isRow(slots[at]!, next));
      key = !next && Array.isArray(parent) ? `${parent.length}` : next;
    }
    return [parent, key];
  }

  #isRow({ list, record }: Slot, key: string): boolean {
    if (!list || !key) return list;
    return isIndex(key) && (!record || (`${+key}` === key && +key < this.#limits.listItems));
  }

  /** Fields beneath a name take the place of text that was posted for the name itself. */
  #container(parent: Container, key: string, list: boolean): Container {
    const held = Array.isArray(parent) ? parent[+key] : own(parent, key);
    if (Array.isArray(held) ? list : isGroup(held)) return held as Container;
    let made: Container = Array.isArray(held) ? { ...held } : {};
    if (list) made = held ? this.#grow([held], 1, 0) : [];
    this.#set(parent, key, made);
    return made;
  }

  #put(parent: Container, key: string, value: unknown, slot: Slot, appends = false): void {
    // A new secret wins over the box beside it, which asks to remove the stored one.
    if (value === CLEAR_TEXT && own(parent, key)) return;
    if (slot.single) return this.#set(parent, key, value);
    const held = own(parent, key);
    if (isGroup(held)) return;
    if (!slot.list || (held === undefined && !appends)) return this.#set(parent, key, value);
    const list = Array.isArray(held) ? held : held === undefined ? [] : this.#grow([held], 1, 0);
    this.#set(list, `${list.length}`, value);
    this.#set(parent, key, list);
  }

  #set(parent: Container, key: string, value: unknown): void {
    if (Array.isArray(parent)) this.#grow(parent, +key + 1)[+key] = value;
    else parent[key] = value;
  }

  #grow(list: unknown[], length: number, counted = list.length): unknown[] {
    if (length <= counted) return list;
    if (length > this.#limits.listItems) throw new Refusal("listItems");
    this.#listSlots += length - counted;
    if (this.#listSlots > this.#limits.listSlots) throw new Refusal("listSlots");
    while (list.length < length) list.push(undefined);
    return list;
  }
}

/** Quicker in V8 than the method of that name. */
function startsWith(name: string, prefix: string): boolean {
  return name.slice(0, prefix.length) === prefix;
}
