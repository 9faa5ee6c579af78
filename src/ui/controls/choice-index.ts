export { Radio, type RadioProps } from "./radio";
export { Select, type SelectProps } from "./select";
export { Slider, type SliderProps } from "./slider";
export { Switch, type SwitchProps } from "./switch";
