// Each folder's index lists its public names.
export * from "./chain/index";
export * from "./controls/index";
export * from "./controls/choice-index";
export * from "./form/index";
export * from "./fields/index";
export * from "./form/list/index";
export * from "./fields/rich-index";
export * from "./auto/index";
