// Each folder's index lists its public names.
export * from "./chain/index";
export * from "./controls/index";
export * from "./form/index";
export * from "./fields/index";
