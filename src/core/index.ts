// formstead/core: behaviour with no styles. Each of these files lists the public names of its area.
export * from "./chain/exports";
export * from "./form/exports";
export * from "./lists/exports";
export * from "./drafts/exports";
export * from "./saving/exports";
export * from "./parsed/exports";
export * from "./inputs/exports";
export * from "./inputs/rich-exports";
export * from "./auto/exports";
export * from "./steps/exports";
