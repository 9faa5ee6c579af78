export { Button, type ButtonProps } from "./button";
export { Checkbox, type CheckboxProps } from "./checkbox";
export { Input, type InputProps } from "./input";
export { Label, type LabelProps } from "./label";
export { Textarea, type TextareaProps } from "./textarea";
