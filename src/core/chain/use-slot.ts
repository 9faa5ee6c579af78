"use client";

import {
  cloneElement,
  Fragment,
  isValidElement,
  useMemo,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import { reactVersion } from "./environment";

type Props = Record<string, unknown>;
type Handler = (...args: unknown[]) => unknown;
type AnyRef = Ref<unknown> | undefined;

export type Child = ReactElement<Props> & { ref?: unknown };

/** The children, if they are one element that can take props. */
export function singleChild(children: ReactNode): Child | undefined {
  return isValidElement(children) && children.type !== Fragment ? (children as Child) : undefined;
}

/** Each version of React warns when a ref is read from where the other keeps it. */
export function refOf(child: Child | undefined): AnyRef {
  return (reactVersion < 19 ? child?.ref : child?.props.ref) as AnyRef;
}

/** Hands a value to a ref, and returns that ref's cleanup if it has one. */
export function setRef<Value>(
  ref: Ref<Value> | undefined,
  value: Value | null,
): void | (() => void) {
  if (typeof ref === "function") return ref(value);
  if (ref) (ref as { current: unknown }).current = value;
}

/** React 19 calls what a ref returns in place of passing it null. React 18 warns if it returns. */
function joinRefs(refs: AnyRef[]): AnyRef {
  return (value) => {
    const cleanups = refs.map((ref) => setRef(ref, value));
    if (reactVersion < 19) return;
    return () =>
      cleanups.forEach((cleanup, index) =>
        typeof cleanup === "function" ? cleanup() : setRef(refs[index], null),
      );
  };
}

/** One ref that sets both, or nothing if there is no `given` one. */
export function useJoinedRef<Value>(
  given: Ref<Value> | undefined,
  own: AnyRef,
): Ref<Value> | undefined {
  return useMemo(() => given && joinRefs([given as AnyRef, own]), [given, own]) as Ref<Value>;
}

function mergeProp(name: string, given: unknown, own: unknown): unknown {
  if (name === "className") return [given, own].filter(Boolean).join(" ");
  if (name === "style") return { ...(given as object), ...(own as object) };
  if (!/^on[A-Z]/.test(name)) return own;
  return (...args: unknown[]) => {
    (own as Handler | undefined)?.(...args);
    (given as Handler | undefined)?.(...args);
  };
}

/**
 * Gives props and a ref to a child by the rules of Radix's Slot, at a fraction of its size: the
 * child's own props win, but classes, styles, handlers and refs are joined. `fixed` wins over all.
 */
export function useSlot(
  child: Child | undefined,
  props: object,
  ref: Ref<HTMLElement> | undefined,
  fixed?: object,
): ReactElement | undefined {
  const joinedRef = useJoinedRef(ref, refOf(child));
  if (!child) return undefined;

  const merged: Props = {};
  for (const name in props) {
    const given = (props as Props)[name];
    if (name === "children" || given === undefined) continue;
    merged[name] = name in child.props ? mergeProp(name, given, child.props[name]) : given;
  }
  // Only if there is one: on React 18, a ref for a plain function component is an error.
  if (joinedRef) merged.ref = joinedRef;
  return cloneElement(child, Object.assign(merged, fixed));
}
