// German, with the formal "Sie". Model-written: no translator has reviewed it.
import type { Strings } from "../core/strings/all";
import { grammarOf } from "../core/strings/grammar";
import type { ConstraintMessages } from "../prisma/messages";
import type { Messages } from "../schema/messages";

/** How numbers and dates are written. Give your own `locale` after it for another region. */
export const locale: string = "de";

const { plural, withNumber, withDay, list } = grammarOf(locale);
const entries = plural({ one: "# Eintrag", other: "# Einträge" });

/** What the parts show and announce. */
export const strings: Required<Strings> = {
  errorSummaryTitle: "Bitte prüfen Sie Ihre Angaben",
  invalid: "Ungültig",
  submitFailed: "Das Formular konnte nicht gesendet werden. Versuchen Sie es erneut.",
  namedError: (label, message) => `${label}: ${message}`,
  submitting: "Wird gesendet\u00a0…",
  submitted: "Fertig",
  requiredMarker: "*",
  optionalMarker: "(optional)",
  honeypotLabel: "Lassen Sie dieses Feld leer",
  checking: "Wird geprüft\u00a0…",
  checkFailed: "Die Prüfung war nicht möglich",
  checkAgain: "Erneut prüfen",

  listRow: "Zeile",
  listRowTitle: (rowLabel, position) => `${rowLabel} ${position}`,
  listWithin: (title, place) => `${title} (${place})`,
  listAdd: (rowLabel, place) => `${rowLabel} hinzufügen${place ? ` (${place})` : ""}`,
  listRemove: (title) => `${title} entfernen`,
  listMoveUp: (title) => `${title} nach oben verschieben`,
  listMoveDown: (title) => `${title} nach unten verschieben`,
  listDrag: (title) => `${title} verschieben: ziehen oder Pfeiltasten verwenden`,
  listButton: (text, title) => `${text}: ${title}`,
  listAdded: (title) => `${title} hinzugefügt`,
  listRemoved: (title, count) => `${title} entfernt, ${count} übrig`,
  listMoved: (title, position, count) => `${title} ist jetzt an Position ${position} von ${count}`,

  showPassword: "Passwort anzeigen",
  hidePassword: "Passwort verbergen",
  passwordShown: "Ihr Passwort wird angezeigt",
  passwordHidden: "Ihr Passwort ist verborgen",
  characterCount: (count, max) => (max === undefined ? `${count} Zeichen` : `${count} / ${max}`),
  charactersLeft: (count) => `Noch ${count} Zeichen`,
  charactersOver: (count) => `${count} Zeichen zu viel`,
  selectPlaceholder: "Auswählen\u00a0…",
  rangeMinimum: "Minimum",
  rangeMaximum: "Maximum",
  answerYes: "Ja",
  answerNo: "Nein",

  notANumber: "Geben Sie eine Zahl ein",
  removeItem: (label) => `${label} entfernen`,
  itemsAdded: (labels) => `${list(labels)} hinzugefügt`,
  itemRemoved: (label) => `${label} entfernt`,
  itemsHeld: (labels) => `Enthält ${list(labels)}`,
  tagRepeated: (tag) => `„${tag}“ steht schon in der Liste`,
  listHint: "Mit Kommas trennen",
  clearChoice: "Auswahl löschen",
  optionsList: "Vorschläge",
  optionsLoading: "Wird geladen\u00a0…",
  optionsEmpty: "Keine Treffer",
  optionsFailed: "Die Optionen konnten nicht geladen werden.",
  optionsRetry: "Erneut versuchen",
  optionsFound: plural({ one: "# Option", other: "# Optionen" }),

  chooseFile: "Datei auswählen oder hier ablegen",
  chooseFiles: "Dateien auswählen oder hier ablegen",
  oneFileOnly: "Hier ist nur eine Datei möglich. Die erste wurde übernommen.",
  noFolders: "Ordner lassen sich nicht hinzufügen. Wählen Sie die Dateien darin aus.",
  noFile: "Keine Datei",
  chosenItems: "Ausgewählte Einträge",
  optionCreate: (text) => `„${text}“ hinzufügen`,
  optionNotCreated: (text) => `„${text}“ konnte nicht hinzugefügt werden.`,
  stepUp: "Erhöhen",
  stepDown: "Verringern",

  inTimeZone: (zone) => `Zeitzone: ${zone}`,
  calendarOpen: "Kalender öffnen",
  calendarName: "Kalender",
  calendarLoading: "Wird geladen\u00a0…",
  calendarFailed: "Der Kalender konnte nicht geladen werden. Geben Sie das Datum direkt ein.",
  calendarPrevious: "Vorheriger Monat",
  calendarNext: "Nächster Monat",
  calendarMonth: "Monat",
  calendarYear: "Jahr",
  calendarChosenDay: (day) => `${day}, ausgewählt`,
  rangeFrom: "Von",
  rangeTo: "Bis",
  rangePickFrom: "Wählen Sie den ersten Tag",
  rangePickTo: "Wählen Sie den letzten Tag",

  secretStored: "Ein Wert ist gespeichert. Lassen Sie das Feld leer, um ihn zu behalten.",
  secretMayBeStored: "Lassen Sie das Feld leer, um einen gespeicherten Wert zu behalten.",
  secretRemove: "Gespeicherten Wert entfernen",
  secretWillBeRemoved: "Der gespeicherte Wert wird beim Speichern entfernt.",
  autoSubmit: "Absenden",
  autoYes: "Ja",
  autoNo: "Nein",
  autoShowBranch: "Felder für diese Auswahl anzeigen",

  draftRestored: "Ihr nicht gespeicherter Entwurf wurde wiederhergestellt.",
  draftIncomplete:
    "Passwörter, andere vertrauliche Angaben und Dateien werden nicht aufbewahrt. Bitte ergänzen Sie diese erneut.",
  draftConflict:
    "Es gibt einen älteren, nicht gespeicherten Entwurf. Wenn Sie ihn wiederherstellen, ersetzt er neuere Änderungen.",
  draftSent:
    "Sie haben dieses Formular bereits gesendet. Falls es nicht angekommen ist, können Sie Ihre Angaben wiederherstellen.",
  draftRestore: "Entwurf wiederherstellen",
  draftDiscard: "Entwurf verwerfen",
  draftDiscarded: "Entwurf verworfen",
  draftUnavailable:
    "Es kann kein Entwurf gespeichert werden. Ihre Eingaben gehen verloren, wenn Sie diese Seite verlassen.",
  leaveUnsaved: "Sie haben nicht gespeicherte Änderungen. Seite trotzdem verlassen?",
  autosaveSaving: "Wird gespeichert\u00a0…",
  autosaveSaved: "Gespeichert",
  autosaveInvalid: "Noch nicht gespeichert. Einige Angaben fehlen oder sind ungültig.",
  autosaveFailed: "Ihre Änderungen konnten nicht gespeichert werden.",
  autosaveRetry: "Erneut versuchen",

  stepBack: "Zurück",
  stepNext: "Weiter",
  stepSubmit: "Absenden",
  stepList: "Schritte",
  stepPosition: (position, count) => `Schritt ${position} von ${count}`,
  stepDone: "Abgeschlossen",
  stepFailed: "Enthält Fehler",
  reviewChange: "Ändern",
  reviewChangeLabel: (label) => `Ändern: ${label}`,
  reviewEmpty: "Keine Angabe",
};

/** What validation says, in the browser and on the server. */
export const messages: Required<Messages> = {
  required: "Pflichtfeld",
  invalid: "Geben Sie einen gültigen Wert ein",
  number: "Geben Sie eine Zahl ein",
  numberComma: "Verwenden Sie einen Dezimalpunkt und kein Komma, z.\u00a0B. 1234.5",
  numberSeparators: "Prüfen Sie die Dezimal- und Tausendertrennzeichen",
  integer: "Geben Sie eine ganze Zahl ein",
  boolean: "Wählen Sie Ja oder Nein",
  date: "Geben Sie ein gültiges Datum ein, z.\u00a0B. 2026-03-27",
  year: "Geben Sie das Jahr vierstellig ein, z.\u00a0B. 2026",
  time: "Geben Sie eine Uhrzeit ein, z.\u00a0B. 14:30",
  dateTime: "Geben Sie ein gültiges Datum mit Uhrzeit ein",
  option: "Wählen Sie eine der Optionen",
  email: "Geben Sie eine E-Mail-Adresse ein, z.\u00a0B. name@example.com",
  url: "Geben Sie eine Webadresse ein, z.\u00a0B. https://example.com",
  phone: "Geben Sie eine Telefonnummer ein, z.\u00a0B. +49 30 23125000",
  phoneCountryCode: "Beginnen Sie mit der Ländervorwahl, z.\u00a0B. +49 30 23125000",
  format: "Verwenden Sie das richtige Format",
  startsWith: "Muss mit „{limit}“ beginnen",
  endsWith: "Muss mit „{limit}“ enden",
  includes: "Muss „{limit}“ enthalten",

  minLength: "Geben Sie mindestens {limit} Zeichen ein",
  maxLength: "Geben Sie höchstens {limit} Zeichen ein",
  exactLength: "Geben Sie genau {limit} Zeichen ein",
  minItems: (limit) => `Geben Sie mindestens ${entries(limit)} an`,
  maxItems: (limit) => `Geben Sie höchstens ${entries(limit)} an`,
  exactItems: (limit) => `Geben Sie genau ${entries(limit)} an`,

  min: withNumber("Geben Sie mindestens {limit} ein"),
  max: withNumber("Geben Sie höchstens {limit} ein"),
  above: withNumber("Geben Sie mehr als {limit} ein"),
  below: withNumber("Geben Sie weniger als {limit} ein"),
  multipleOf: withNumber("Geben Sie ein Vielfaches von {limit} ein"),
  minDate: withDay("Geben Sie frühestens den {limit} ein"),
  maxDate: withDay("Geben Sie spätestens den {limit} ein"),
  afterDate: withDay("Geben Sie ein Datum nach dem {limit} ein"),
  beforeDate: withDay("Geben Sie ein Datum vor dem {limit} ein"),

  file: "Wählen Sie eine Datei",
  fileType: "Wählen Sie eine Datei vom Typ {limit}",
  minFileSize: withNumber("Wählen Sie eine Datei mit mindestens {limit}"),
  maxFileSize: withNumber("Wählen Sie eine Datei mit höchstens {limit}"),
  unknownFields: "Unerwartetes Feld: {limit}",

  encoding: "Der Text des Formulars konnte nicht gelesen werden. Senden Sie ihn als UTF-8.",
  malformed: "Das Formular konnte nicht gelesen werden. Versuchen Sie es erneut.",
  spam: "Das Formular konnte nicht gesendet werden. Versuchen Sie es erneut.",
  limitEntries: (limit) => `Das Formular hat mehr als ${entries(limit)}`,
  limitDepth: plural({
    one: "Das Formular hat mehr als # Ebene",
    other: "Das Formular hat mehr als # Ebenen",
  }),
  limitListItems: (limit) => `Eine Liste hat mehr als ${entries(limit)}`,
  limitListSlots: (limit) => `Die Listen des Formulars haben zusammen mehr als ${entries(limit)}`,
  limitMissing: "Das Formular hat zu viele fehlende oder unlesbare Werte (mehr als {limit})",
  limitWork: "Das Formular ist zu komplex für die Prüfung",
  limitBodyBytes: withNumber("Das Formular ist größer als {limit}"),
};

/** For the `messages` option of Prisma's `constraintErrors`. */
export const constraintMessages: Required<ConstraintMessages> = {
  unique: "Bereits vergeben",
  uniqueTogether: "Diese Kombination ist bereits vergeben",
  foreignKey: "Dieser Eintrag existiert nicht mehr. Wählen Sie einen anderen",
  uniqueForm: "Ein Eintrag mit diesen Angaben existiert bereits",
  foreignKeyForm: "Ein verknüpfter Eintrag existiert nicht mehr",
  referenced: "Dieser Eintrag wird noch an anderer Stelle verwendet",
  tooLong: "Die Eingabe ist zu lang zum Speichern. Kürzen Sie sie",
  tooLongForm: "Einer der Werte ist zu lang zum Speichern",
  badText: "Die Eingabe ist zu lang oder enthält ein Zeichen, das nicht gespeichert werden kann",
  badTextForm:
    "Einer der Werte ist zu lang oder enthält ein Zeichen, das nicht gespeichert werden kann",
};
