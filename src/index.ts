// Each folder's index lists its public names.
export * from "./ui/chain";
export * from "./ui/controls/index";
export * from "./ui/controls/choice-index";
export * from "./ui/parts/index";
export * from "./ui/fields/index";
export * from "./ui/parts/layout-index";
export * from "./ui/parts/saving-index";
export * from "./ui/fields/rich-index";
export * from "./ui/auto/index";
export * from "./ui/parts/steps-index";
