// Dutch, with "je". Model-written: no translator has reviewed it.
import type { Strings } from "../core/strings/all";
import { grammarOf, inline } from "../core/strings/grammar";
import type { ConstraintMessages } from "../prisma/messages";
import type { Messages } from "../schema/messages";

/** How numbers and dates are written. Give your own `locale` after it for another region. */
export const locale: string = "nl";

const { plural, withNumber, withDay, list } = grammarOf(locale);
const characters = plural({ one: "# teken", other: "# tekens" });
const items = plural({ one: "# item", other: "# items" });

/** What the parts show and announce. */
export const strings: Required<Strings> = {
  errorSummaryTitle: "Controleer je gegevens",
  invalid: "Ongeldig",
  submitFailed: "Het formulier kon niet worden verzonden. Probeer het opnieuw.",
  namedError: (label, message) => `${label}: ${message}`,
  submitting: "Bezig met verzenden…",
  submitted: "Klaar",
  requiredMarker: "*",
  optionalMarker: "(optioneel)",
  honeypotLabel: "Laat dit veld leeg",
  checking: "Bezig met controleren…",
  checkFailed: "Dit kon niet worden gecontroleerd",
  checkAgain: "Opnieuw controleren",

  listRow: "Rij",
  listRowTitle: (rowLabel, position) => `${rowLabel} ${position}`,
  listWithin: (title, place) => `${title} van ${inline(place)}`,
  listAdd: (rowLabel, place) => `${rowLabel} toevoegen${place ? ` aan ${inline(place)}` : ""}`,
  listRemove: (title) => `${title} verwijderen`,
  listMoveUp: (title) => `${title} omhoog verplaatsen`,
  listMoveDown: (title) => `${title} omlaag verplaatsen`,
  listDrag: (title) => `${title} verplaatsen: slepen of pijltoetsen gebruiken`,
  listButton: (text, title) => `${text}: ${title}`,
  listAdded: (title) => `${title} toegevoegd`,
  listRemoved: (title, count) => `${title} verwijderd, nog ${count} over`,
  listMoved: (title, position, count) =>
    `${title} verplaatst naar positie ${position} van ${count}`,

  showPassword: "Wachtwoord tonen",
  hidePassword: "Wachtwoord verbergen",
  passwordShown: "Je wachtwoord is zichtbaar",
  passwordHidden: "Je wachtwoord is verborgen",
  characterCount: (count, max) => (max === undefined ? characters(count) : `${count} / ${max}`),
  charactersLeft: (count) => `Nog ${characters(count)} over`,
  charactersOver: (count) => `${characters(count)} te veel`,
  selectPlaceholder: "Kies…",
  rangeMinimum: "Minimum",
  rangeMaximum: "Maximum",
  answerYes: "Ja",
  answerNo: "Nee",

  notANumber: "Vul een getal in",
  removeItem: (label) => `${label} verwijderen`,
  itemsAdded: (labels) => `${list(labels)} toegevoegd`,
  itemRemoved: (label) => `${label} verwijderd`,
  itemsHeld: (labels) => `Bevat ${list(labels)}`,
  tagRepeated: (tag) => `‘${tag}’ staat al in de lijst`,
  listHint: "Scheid met komma’s",
  clearChoice: "Wissen",
  optionsList: "Suggesties",
  optionsLoading: "Laden…",
  optionsEmpty: "Geen resultaten",
  optionsFailed: "De opties konden niet worden geladen.",
  optionsRetry: "Opnieuw proberen",
  optionsFound: plural({ one: "# optie", other: "# opties" }),

  chooseFile: "Kies een bestand of sleep het hierheen",
  chooseFiles: "Kies bestanden of sleep ze hierheen",
  oneFileOnly: "Hier past maar één bestand, dus het eerste is gebruikt.",
  noFolders: "Je kunt geen map toevoegen. Kies de bestanden in de map.",
  noFile: "Geen bestand",
  chosenItems: "Gekozen items",
  optionCreate: (text) => `‘${text}’ toevoegen`,
  optionNotCreated: (text) => `‘${text}’ kon niet worden toegevoegd.`,
  stepUp: "Verhogen",
  stepDown: "Verlagen",

  inTimeZone: (zone) => `Tijdzone: ${zone}`,
  calendarOpen: "Kalender openen",
  calendarName: "Kalender",
  calendarLoading: "Laden…",
  calendarFailed: "De kalender kon niet worden geladen. Typ de datum zelf in.",
  calendarPrevious: "Vorige maand",
  calendarNext: "Volgende maand",
  calendarMonth: "Maand",
  calendarYear: "Jaar",
  calendarChosenDay: (day) => `${day}, geselecteerd`,
  rangeFrom: "Van",
  rangeTo: "Tot en met",
  rangePickFrom: "Kies de eerste dag",
  rangePickTo: "Kies de laatste dag",

  secretStored: "Er is een waarde opgeslagen. Laat dit veld leeg om die te behouden.",
  secretMayBeStored: "Laat dit veld leeg om een eventueel opgeslagen waarde te behouden.",
  secretRemove: "Opgeslagen waarde verwijderen",
  secretWillBeRemoved: "De opgeslagen waarde wordt verwijderd zodra je opslaat.",
  autoSubmit: "Verzenden",
  autoYes: "Ja",
  autoNo: "Nee",
  autoShowBranch: "Velden voor deze keuze tonen",

  draftRestored: "Je niet-opgeslagen concept is hersteld.",
  draftIncomplete:
    "Wachtwoorden, andere vertrouwelijke gegevens en bestanden worden niet bewaard. Voeg ze opnieuw toe.",
  draftConflict:
    "Je hebt een ouder, niet-opgeslagen concept. Als je het herstelt, vervangt het nieuwere wijzigingen.",
  draftSent:
    "Je hebt dit formulier eerder verzonden. Als het niet is aangekomen, kun je je antwoorden terughalen.",
  draftRestore: "Concept herstellen",
  draftDiscard: "Concept verwijderen",
  draftDiscarded: "Concept verwijderd",
  draftUnavailable:
    "Er kan geen concept worden bewaard. Wat je typt, gaat verloren als je deze pagina verlaat.",
  leaveUnsaved: "Je hebt niet-opgeslagen wijzigingen. Wil je deze pagina toch verlaten?",
  autosaveSaving: "Bezig met opslaan…",
  autosaveSaved: "Opgeslagen",
  autosaveInvalid: "Nog niet opgeslagen. Sommige antwoorden ontbreken of zijn ongeldig.",
  autosaveFailed: "Je wijzigingen konden niet worden opgeslagen.",
  autosaveRetry: "Opnieuw proberen",

  stepBack: "Vorige",
  stepNext: "Volgende",
  stepSubmit: "Verzenden",
  stepList: "Stappen",
  stepPosition: (position, count) => `Stap ${position} van ${count}`,
  stepDone: "Voltooid",
  stepFailed: "Bevat fouten",
  reviewChange: "Wijzigen",
  reviewChangeLabel: (label) => `Wijzigen: ${label}`,
  reviewEmpty: "Niet ingevuld",
};

/** What validation says, in the browser and on the server. */
export const messages: Required<Messages> = {
  required: "Dit veld is verplicht",
  invalid: "Vul een geldige waarde in",
  number: "Vul een getal in",
  numberComma: "Gebruik een punt voor decimalen en geen komma’s, zoals 1234.5",
  numberSeparators: "Controleer de scheidingstekens voor decimalen en duizendtallen",
  integer: "Vul een geheel getal in",
  boolean: "Kies ja of nee",
  date: "Vul een geldige datum in, zoals 2026-03-27",
  year: "Vul het jaar in met vier cijfers, zoals 2026",
  time: "Vul een tijd in, zoals 14:30",
  dateTime: "Vul een geldige datum en tijd in",
  option: "Kies een van de opties",
  email: "Vul een e-mailadres in, zoals naam@example.com",
  url: "Vul een webadres in, zoals https://example.com",
  phone: "Vul een telefoonnummer in, zoals +31 6 12345678",
  phoneCountryCode: "Begin met de landcode, zoals +31 6 12345678",
  format: "Gebruik de juiste notatie",
  startsWith: "Moet beginnen met ‘{limit}’",
  endsWith: "Moet eindigen op ‘{limit}’",
  includes: "Moet ‘{limit}’ bevatten",

  minLength: (limit) => `Vul minimaal ${characters(limit)} in`,
  maxLength: (limit) => `Vul maximaal ${characters(limit)} in`,
  exactLength: (limit) => `Vul precies ${characters(limit)} in`,
  minItems: (limit) => `Geef minimaal ${items(limit)} op`,
  maxItems: (limit) => `Geef maximaal ${items(limit)} op`,
  exactItems: (limit) => `Geef precies ${items(limit)} op`,

  min: withNumber("Vul {limit} of meer in"),
  max: withNumber("Vul {limit} of minder in"),
  above: withNumber("Vul een getal groter dan {limit} in"),
  below: withNumber("Vul een getal kleiner dan {limit} in"),
  multipleOf: withNumber("Vul een veelvoud van {limit} in"),
  minDate: withDay("Vul {limit} of later in"),
  maxDate: withDay("Vul {limit} of eerder in"),
  afterDate: withDay("Vul een datum na {limit} in"),
  beforeDate: withDay("Vul een datum vóór {limit} in"),

  file: "Kies een bestand",
  fileType: "Kies een bestand van het type {limit}",
  minFileSize: withNumber("Kies een bestand van minimaal {limit}"),
  maxFileSize: withNumber("Kies een bestand van maximaal {limit}"),
  unknownFields: "Onverwacht veld: {limit}",

  encoding: "De tekst van het formulier kon niet worden gelezen. Verzend deze als UTF-8.",
  malformed: "Het formulier kon niet worden gelezen. Probeer het opnieuw.",
  spam: "Het formulier kon niet worden verzonden. Probeer het opnieuw.",
  limitEntries: "Het formulier bevat te veel waarden (meer dan {limit})",
  limitDepth: "Het formulier heeft te veel geneste niveaus (meer dan {limit})",
  limitListItems: (limit) => `Een lijst bevat meer dan ${items(limit)}`,
  limitListSlots: (limit) => `De lijsten in het formulier bevatten samen meer dan ${items(limit)}`,
  limitMissing: "Het formulier bevat te veel ontbrekende of onleesbare waarden (meer dan {limit})",
  limitWork: "Het formulier is te complex om te controleren",
  limitBodyBytes: withNumber("Het formulier is groter dan {limit}"),
};

/** For the `messages` option of Prisma's `constraintErrors`. */
export const constraintMessages: Required<ConstraintMessages> = {
  unique: "Al in gebruik",
  uniqueTogether: "Deze combinatie is al in gebruik",
  foreignKey: "Dit bestaat niet meer. Kies iets anders",
  uniqueForm: "Er bestaat al een item met deze gegevens",
  foreignKeyForm: "Een gekoppeld item bestaat niet meer",
  referenced: "Dit wordt nog ergens anders gebruikt",
  tooLong: "Dit is te lang om op te slaan. Maak het korter",
  tooLongForm: "Een van de waarden is te lang om op te slaan",
  badText: "Dit is te lang of bevat een teken dat niet kan worden opgeslagen",
  badTextForm: "Een van de waarden is te lang of bevat een teken dat niet kan worden opgeslagen",
};
