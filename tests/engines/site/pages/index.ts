import * as concealed from "./concealed";
import * as contact from "./contact";
import * as fields from "./fields";
import * as guests from "./guests";
import * as hosts from "./hosts";
import * as spoken from "./spoken";

export const pages = { concealed, contact, fields, guests, hosts, spoken };

export type PageName = keyof typeof pages;
