// Spanish, with "tú". Model-written: no translator has reviewed it.
import type { Strings } from "../core/strings/all";
import { grammarOf, inline } from "../core/strings/grammar";
import type { ConstraintMessages } from "../prisma/messages";
import type { Messages } from "../schema/messages";

/** How numbers and dates are written. Give your own `locale` after it for another region. */
export const locale: string = "es";

const { plural, withNumber, withDay, list } = grammarOf(locale);
const characters = plural({ one: "# carácter", other: "# caracteres" });
const items = plural({ one: "# elemento", other: "# elementos" });
const remaining = plural({ one: "Queda #", other: "Quedan #" });

/** What the parts show and announce. */
export const strings: Required<Strings> = {
  errorSummaryTitle: "Revisa los datos",
  invalid: "No válido",
  submitFailed: "No se ha podido enviar el formulario. Inténtalo de nuevo.",
  namedError: (label, message) => `${label}: ${message}`,
  submitting: "Enviando…",
  submitted: "Listo",
  requiredMarker: "*",
  optionalMarker: "(opcional)",
  honeypotLabel: "Deja este campo en blanco",
  checking: "Comprobando…",
  checkFailed: "No se ha podido comprobar",
  checkAgain: "Volver a comprobar",

  listRow: "Fila",
  listRowTitle: (rowLabel, position) => `${rowLabel} ${position}`,
  listWithin: (title, place) => `${title} (${place})`,
  listAdd: (rowLabel, place) => `Añadir ${inline(rowLabel)}${place ? ` (${place})` : ""}`,
  listRemove: (title) => `Eliminar ${inline(title)}`,
  listMoveUp: (title) => `Subir ${inline(title)}`,
  listMoveDown: (title) => `Bajar ${inline(title)}`,
  listDrag: (title) => `Reordenar ${inline(title)}: arrastrar o usar las flechas`,
  listButton: (text, title) => `${text}: ${title}`,
  listAdded: (title) => `Se ha añadido: ${title}`,
  listRemoved: (title, count) => `Se ha eliminado: ${title}. ${remaining(count)}`,
  listMoved: (title, position, count) =>
    `${title} está ahora en la posición ${position} de ${count}`,

  showPassword: "Mostrar contraseña",
  hidePassword: "Ocultar contraseña",
  passwordShown: "Tu contraseña está visible",
  passwordHidden: "Tu contraseña está oculta",
  characterCount: (count, max) => (max === undefined ? characters(count) : `${count} / ${max}`),
  charactersLeft: plural({ one: "Queda # carácter", other: "Quedan # caracteres" }),
  charactersOver: plural({ one: "Sobra # carácter", other: "Sobran # caracteres" }),
  selectPlaceholder: "Selecciona…",
  rangeMinimum: "Mínimo",
  rangeMaximum: "Máximo",
  answerYes: "Sí",
  answerNo: "No",

  notANumber: "Introduce un número",
  removeItem: (label) => `Quitar ${label}`,
  itemsAdded: (labels) => `Has añadido ${list(labels)}`,
  itemRemoved: (label) => `Has quitado ${label}`,
  itemsHeld: (labels) => `Contiene ${list(labels)}`,
  tagRepeated: (tag) => `«${tag}» ya está en la lista`,
  listHint: "Separa los valores con comas",
  clearChoice: "Borrar",
  optionsList: "Sugerencias",
  optionsLoading: "Cargando…",
  optionsEmpty: "No hay resultados",
  optionsFailed: "No se han podido cargar las opciones.",
  optionsRetry: "Reintentar",
  optionsFound: plural({ one: "# opción", other: "# opciones" }),

  chooseFile: "Elige un archivo o suéltalo aquí",
  chooseFiles: "Elige archivos o suéltalos aquí",
  oneFileOnly: "Aquí solo se admite un archivo, así que se ha usado el primero.",
  noFolders: "No se puede añadir una carpeta. Elige los archivos que contiene.",
  noFile: "Ningún archivo",
  chosenItems: "Elementos seleccionados",
  optionCreate: (text) => `Añadir «${text}»`,
  optionNotCreated: (text) => `No se ha podido añadir «${text}».`,
  stepUp: "Aumentar",
  stepDown: "Disminuir",

  inTimeZone: (zone) => `Zona horaria: ${zone}`,
  calendarOpen: "Abrir calendario",
  calendarName: "Calendario",
  calendarLoading: "Cargando…",
  calendarFailed: "No se ha podido cargar el calendario. Escribe la fecha.",
  calendarPrevious: "Mes anterior",
  calendarNext: "Mes siguiente",
  calendarMonth: "Mes",
  calendarYear: "Año",
  calendarChosenDay: (day) => `${day}, seleccionado`,
  rangeFrom: "Desde",
  rangeTo: "Hasta",
  rangePickFrom: "Elige el primer día",
  rangePickTo: "Elige el último día",

  secretStored: "Hay un valor guardado. Deja el campo en blanco para conservarlo.",
  secretMayBeStored: "Deja el campo en blanco para conservar el valor guardado, si lo hay.",
  secretRemove: "Eliminar el valor guardado",
  secretWillBeRemoved: "El valor actual se eliminará al guardar.",
  autoSubmit: "Enviar",
  autoYes: "Sí",
  autoNo: "No",
  autoShowBranch: "Mostrar los campos de esta opción",

  draftRestored: "Se ha restaurado tu borrador sin guardar.",
  draftIncomplete:
    "Las contraseñas, otros datos confidenciales y los archivos no se conservan. Vuelve a añadirlos.",
  draftConflict:
    "Tienes un borrador anterior sin guardar. Si lo restauras, sustituirá los cambios más recientes.",
  draftSent:
    "Ya enviaste este formulario. Si el envío no se completó, puedes recuperar tus respuestas.",
  draftRestore: "Restaurar borrador",
  draftDiscard: "Descartar borrador",
  draftDiscarded: "Borrador descartado",
  draftUnavailable:
    "No se puede guardar un borrador. Lo que escribas se perderá si sales de esta página.",
  leaveUnsaved: "Tienes cambios sin guardar. ¿Quieres salir de esta página de todos modos?",
  autosaveSaving: "Guardando…",
  autosaveSaved: "Guardado",
  autosaveInvalid: "Aún no se ha guardado. Faltan algunas respuestas o no son válidas.",
  autosaveFailed: "No se han podido guardar tus cambios.",
  autosaveRetry: "Reintentar",

  stepBack: "Atrás",
  stepNext: "Siguiente",
  stepSubmit: "Enviar",
  stepList: "Pasos",
  stepPosition: (position, count) => `Paso ${position} de ${count}`,
  stepDone: "Completado",
  stepFailed: "Contiene errores",
  reviewChange: "Cambiar",
  reviewChangeLabel: (label) => `Cambiar: ${label}`,
  reviewEmpty: "Sin respuesta",
};

/** What validation says, in the browser and on the server. */
export const messages: Required<Messages> = {
  required: "Este campo es obligatorio",
  invalid: "Introduce un valor válido",
  number: "Introduce un número",
  numberComma: "Usa un punto para los decimales y no uses comas, por ejemplo, 1234.5",
  numberSeparators: "Revisa los separadores de decimales y de miles",
  integer: "Introduce un número entero",
  boolean: "Elige sí o no",
  date: "Introduce una fecha válida, por ejemplo, 2026-03-27",
  year: "Introduce el año con cuatro cifras, por ejemplo, 2026",
  time: "Introduce una hora, por ejemplo, 14:30",
  dateTime: "Introduce una fecha y una hora válidas",
  option: "Elige una de las opciones",
  email: "Introduce una dirección de correo, por ejemplo, nombre@example.com",
  url: "Introduce una dirección web, por ejemplo, https://example.com",
  phone: "Introduce un número de teléfono, por ejemplo, +34 600 000 000",
  phoneCountryCode: "Empieza por el prefijo del país, por ejemplo, +34 600 000 000",
  format: "Usa el formato correcto",
  startsWith: "Debe empezar por «{limit}»",
  endsWith: "Debe terminar en «{limit}»",
  includes: "Debe contener «{limit}»",

  minLength: (limit) => `Introduce al menos ${characters(limit)}`,
  maxLength: (limit) => `Introduce como máximo ${characters(limit)}`,
  exactLength: (limit) => `Introduce exactamente ${characters(limit)}`,
  minItems: (limit) => `Incluye al menos ${items(limit)}`,
  maxItems: (limit) => `Incluye como máximo ${items(limit)}`,
  exactItems: (limit) => `Incluye exactamente ${items(limit)}`,

  min: withNumber("Introduce {limit} o más"),
  max: withNumber("Introduce {limit} o menos"),
  above: withNumber("Introduce un número mayor que {limit}"),
  below: withNumber("Introduce un número menor que {limit}"),
  multipleOf: withNumber("Introduce un múltiplo de {limit}"),
  minDate: withDay("Introduce una fecha a partir del {limit}"),
  maxDate: withDay("Introduce una fecha no posterior al {limit}"),
  afterDate: withDay("Introduce una fecha posterior al {limit}"),
  beforeDate: withDay("Introduce una fecha anterior al {limit}"),

  file: "Elige un archivo",
  fileType: "Elige un archivo de tipo {limit}",
  minFileSize: withNumber("Elige un archivo de al menos {limit}"),
  maxFileSize: withNumber("Elige un archivo de {limit} como máximo"),
  unknownFields: "Campo inesperado: {limit}",

  encoding: "No se ha podido leer el texto del formulario. Envíalo en UTF-8.",
  malformed: "No se ha podido leer el formulario. Inténtalo de nuevo.",
  spam: "No se ha podido enviar el formulario. Inténtalo de nuevo.",
  limitEntries: "El formulario tiene demasiadas entradas (más de {limit})",
  limitDepth: "El formulario tiene demasiados niveles de anidación (más de {limit})",
  limitListItems: (limit) => `Una lista tiene más de ${items(limit)}`,
  limitListSlots: (limit) => `Las listas del formulario tienen más de ${items(limit)} en total`,
  limitMissing: "El formulario tiene demasiados valores ausentes o ilegibles (más de {limit})",
  limitWork: "El formulario es demasiado complejo para comprobarlo",
  limitBodyBytes: withNumber("El formulario ocupa más de {limit}"),
};

/** For the `messages` option of Prisma's `constraintErrors`. */
export const constraintMessages: Required<ConstraintMessages> = {
  unique: "Ya está en uso",
  uniqueTogether: "Esta combinación ya está en uso",
  foreignKey: "Este elemento ya no existe. Elige otro",
  uniqueForm: "Ya existe un elemento con estos datos",
  foreignKeyForm: "Un elemento relacionado ya no existe",
  referenced: "Este elemento aún se usa en otro lugar",
  tooLong: "Este valor es demasiado largo para guardarlo. Acórtalo",
  tooLongForm: "Uno de los valores es demasiado largo para guardarlo",
  badText: "Este valor es demasiado largo o contiene un carácter que no se puede guardar",
  badTextForm:
    "Uno de los valores es demasiado largo o contiene un carácter que no se puede guardar",
};
