/** Words for the person filling the form. A function is given the name of the form field. */
export interface ConstraintMessages {
  /** On a field whose value another row has. */
  unique: string | ((field: string) => string);
  /** On each field of a compound unique key, when the form has more than one of them. */
  uniqueTogether: string | ((field: string) => string);
  /** On a field that points at a row that does not exist. */
  foreignKey: string | ((field: string) => string);
  /** For the form, when a unique key is broken and the field is not known. */
  uniqueForm: string;
  /** For the form, when a foreign key is broken and the field is not known. */
  foreignKeyForm: string;
  /** For the form, when other rows still point at the one being deleted. */
  referenced: string;
  /** On a field whose value is longer than its column holds. */
  tooLong?: string | ((field: string) => string);
  /** For the form, when a value is too long and the field is not known. */
  tooLongForm?: string;
  /** On a field whose text MySQL refuses: it is cut inside a letter, or the column lacks one. */
  badText?: string | ((field: string) => string);
  /** For the form, when MySQL refuses a text and the field is not known. */
  badTextForm?: string;
}

export const DEFAULT_MESSAGES: Required<ConstraintMessages> = {
  unique: "Already in use",
  uniqueTogether: "This combination is already in use",
  foreignKey: "This no longer exists. Choose another",
  uniqueForm: "Something with these details already exists",
  foreignKeyForm: "Something that this refers to no longer exists",
  referenced: "This is still in use elsewhere",
  tooLong: "This is too long to save. Shorten it",
  tooLongForm: "One of the values is too long to save",
  badText: "This is too long, or has a character that cannot be saved",
  badTextForm: "One of the values is too long, or has a character that cannot be saved",
};
