// Italian, with "tu". Model-written: no translator has reviewed it.
import type { Strings } from "../core/strings/all";
import { grammarOf, inline } from "../core/strings/grammar";
import type { ConstraintMessages } from "../prisma/messages";
import type { Messages } from "../schema/messages";

/** How numbers and dates are written. Give your own `locale` after it for another region. */
export const locale: string = "it";

const { plural, withNumber, withDay, list } = grammarOf(locale);
const characters = plural({ one: "# carattere", other: "# caratteri" });
const items = plural({ one: "# elemento", other: "# elementi" });
const remaining = plural({ one: "Ne resta #", other: "Ne restano #" });

// A day follows a colon, as its article would depend on it: "il 7", but "l’8".

/** What the parts show and announce. */
export const strings: Required<Strings> = {
  errorSummaryTitle: "Controlla i dati inseriti",
  invalid: "Non valido",
  submitFailed: "Impossibile inviare il modulo. Riprova.",
  namedError: (label, message) => `${label}: ${message}`,
  submitting: "Invio in corso…",
  submitted: "Fatto",
  requiredMarker: "*",
  optionalMarker: "(facoltativo)",
  honeypotLabel: "Lascia vuoto questo campo",
  checking: "Verifica in corso…",
  checkFailed: "Impossibile eseguire la verifica",
  checkAgain: "Verifica di nuovo",

  listRow: "Riga",
  listRowTitle: (rowLabel, position) => `${rowLabel} ${position}`,
  listWithin: (title, place) => `${title} (${place})`,
  listAdd: (rowLabel, place) => `Aggiungi ${inline(rowLabel)}${place ? ` (${place})` : ""}`,
  listRemove: (title) => `Rimuovi ${inline(title)}`,
  listMoveUp: (title) => `Sposta ${inline(title)} in alto`,
  listMoveDown: (title) => `Sposta ${inline(title)} in basso`,
  listDrag: (title) => `Riordina ${inline(title)}: trascina o usa i tasti freccia`,
  listButton: (text, title) => `${text}: ${title}`,
  listAdded: (title) => `Elemento aggiunto: ${title}`,
  listRemoved: (title, count) => `Elemento rimosso: ${title}. ${remaining(count)}`,
  listMoved: (title, position, count) => `${title} è ora in posizione ${position} di ${count}`,

  showPassword: "Mostra password",
  hidePassword: "Nascondi password",
  passwordShown: "La password è visibile",
  passwordHidden: "La password è nascosta",
  characterCount: (count, max) => (max === undefined ? characters(count) : `${count} / ${max}`),
  charactersLeft: plural({ one: "Resta # carattere", other: "Restano # caratteri" }),
  charactersOver: (count) => `${characters(count)} di troppo`,
  selectPlaceholder: "Seleziona…",
  rangeMinimum: "Minimo",
  rangeMaximum: "Massimo",
  answerYes: "Sì",
  answerNo: "No",

  notANumber: "Inserisci un numero",
  removeItem: (label) => `Rimuovi ${label}`,
  itemsAdded: (labels) => `Hai aggiunto ${list(labels)}`,
  itemRemoved: (label) => `Hai rimosso ${label}`,
  itemsHeld: (labels) => `Contiene ${list(labels)}`,
  tagRepeated: (tag) => `“${tag}” è già nell’elenco`,
  listHint: "Separa i valori con virgole",
  clearChoice: "Cancella",
  optionsList: "Suggerimenti",
  optionsLoading: "Caricamento…",
  optionsEmpty: "Nessun risultato",
  optionsFailed: "Impossibile caricare le opzioni.",
  optionsRetry: "Riprova",
  optionsFound: plural({ one: "# opzione", other: "# opzioni" }),

  chooseFile: "Scegli un file o trascinalo qui",
  chooseFiles: "Scegli i file o trascinali qui",
  oneFileOnly: "Qui è ammesso un solo file, quindi è stato usato il primo.",
  noFolders: "Non è possibile aggiungere una cartella. Scegli i file che contiene.",
  noFile: "Nessun file",
  chosenItems: "Elementi selezionati",
  optionCreate: (text) => `Aggiungi “${text}”`,
  optionNotCreated: (text) => `Impossibile aggiungere “${text}”.`,
  stepUp: "Aumenta",
  stepDown: "Diminuisci",

  inTimeZone: (zone) => `Fuso orario: ${zone}`,
  calendarOpen: "Apri il calendario",
  calendarName: "Calendario",
  calendarLoading: "Caricamento…",
  calendarFailed: "Impossibile caricare il calendario. Digita la data.",
  calendarPrevious: "Mese precedente",
  calendarNext: "Mese successivo",
  calendarMonth: "Mese",
  calendarYear: "Anno",
  calendarChosenDay: (day) => `${day}, selezionato`,
  rangeFrom: "Dal",
  rangeTo: "Al",
  rangePickFrom: "Scegli il primo giorno",
  rangePickTo: "Scegli l’ultimo giorno",

  secretStored: "È già salvato un valore. Lascia vuoto il campo per mantenerlo.",
  secretMayBeStored: "Lascia vuoto il campo per mantenere l’eventuale valore salvato.",
  secretRemove: "Rimuovi il valore salvato",
  secretWillBeRemoved: "Il valore attuale verrà rimosso al salvataggio.",
  autoSubmit: "Invia",
  autoYes: "Sì",
  autoNo: "No",
  autoShowBranch: "Mostra i campi per questa scelta",

  draftRestored: "La bozza non salvata è stata ripristinata.",
  draftIncomplete:
    "Le password, gli altri dati riservati e i file non vengono conservati. Inseriscili di nuovo.",
  draftConflict:
    "Hai una bozza precedente non salvata. Se la ripristini, sostituirà le modifiche più recenti.",
  draftSent:
    "Hai già inviato questo modulo. Se l’invio non è andato a buon fine, puoi recuperare le tue risposte.",
  draftRestore: "Ripristina bozza",
  draftDiscard: "Elimina bozza",
  draftDiscarded: "Bozza eliminata",
  draftUnavailable:
    "Impossibile conservare una bozza. Se lasci questa pagina, perderai ciò che hai scritto.",
  leaveUnsaved: "Ci sono modifiche non salvate. Vuoi lasciare comunque la pagina?",
  autosaveSaving: "Salvataggio…",
  autosaveSaved: "Salvato",
  autosaveInvalid: "Non ancora salvato. Alcune risposte mancano o non sono valide.",
  autosaveFailed: "Impossibile salvare le modifiche.",
  autosaveRetry: "Riprova",

  stepBack: "Indietro",
  stepNext: "Avanti",
  stepSubmit: "Invia",
  stepList: "Passaggi",
  stepPosition: (position, count) => `Passaggio ${position} di ${count}`,
  stepDone: "Completato",
  stepFailed: "Contiene errori",
  reviewChange: "Modifica",
  reviewChangeLabel: (label) => `Modifica: ${label}`,
  reviewEmpty: "Nessuna risposta",
};

/** What validation says, in the browser and on the server. */
export const messages: Required<Messages> = {
  required: "Campo obbligatorio",
  invalid: "Inserisci un valore valido",
  number: "Inserisci un numero",
  numberComma: "Usa il punto per i decimali, senza virgole, ad esempio 1234.5",
  numberSeparators: "Controlla i separatori dei decimali e delle migliaia",
  integer: "Inserisci un numero intero",
  boolean: "Scegli sì o no",
  date: "Inserisci una data valida, ad esempio 2026-03-27",
  year: "Inserisci l’anno con quattro cifre, ad esempio 2026",
  time: "Inserisci un orario, ad esempio 14:30",
  dateTime: "Inserisci una data e un orario validi",
  option: "Scegli una delle opzioni",
  email: "Inserisci un indirizzo email, ad esempio nome@example.com",
  url: "Inserisci un indirizzo web, ad esempio https://example.com",
  phone: "Inserisci un numero di telefono, ad esempio +39 02 1234 5678",
  phoneCountryCode: "Inizia con il prefisso internazionale, ad esempio +39 02 1234 5678",
  format: "Usa il formato corretto",
  startsWith: "Deve iniziare con “{limit}”",
  endsWith: "Deve terminare con “{limit}”",
  includes: "Deve contenere “{limit}”",

  minLength: (limit) => `Inserisci almeno ${characters(limit)}`,
  maxLength: (limit) => `Inserisci al massimo ${characters(limit)}`,
  exactLength: (limit) => `Inserisci esattamente ${characters(limit)}`,
  minItems: (limit) => `Includi almeno ${items(limit)}`,
  maxItems: (limit) => `Includi al massimo ${items(limit)}`,
  exactItems: (limit) => `Includi esattamente ${items(limit)}`,

  min: withNumber("Inserisci un numero pari o superiore a {limit}"),
  max: withNumber("Inserisci un numero pari o inferiore a {limit}"),
  above: withNumber("Inserisci un numero maggiore di {limit}"),
  below: withNumber("Inserisci un numero minore di {limit}"),
  multipleOf: withNumber("Inserisci un multiplo di {limit}"),
  minDate: withDay("Inserisci questa data o una successiva: {limit}"),
  maxDate: withDay("Inserisci questa data o una precedente: {limit}"),
  afterDate: withDay("Inserisci una data successiva a questa: {limit}"),
  beforeDate: withDay("Inserisci una data precedente a questa: {limit}"),

  file: "Scegli un file",
  fileType: "Scegli un file di tipo {limit}",
  minFileSize: withNumber("Scegli un file di almeno {limit}"),
  maxFileSize: withNumber("Scegli un file che non superi {limit}"),
  unknownFields: "Campo imprevisto: {limit}",

  encoding: "Impossibile leggere il testo del modulo. Invialo in UTF-8.",
  malformed: "Impossibile leggere il modulo. Riprova.",
  spam: "Impossibile inviare il modulo. Riprova.",
  limitEntries: "Il modulo contiene troppe voci (più di {limit})",
  limitDepth: "Il modulo ha troppi livelli di annidamento (più di {limit})",
  limitListItems: (limit) => `Un elenco contiene più di ${items(limit)}`,
  limitListSlots: (limit) => `Gli elenchi del modulo contengono in tutto più di ${items(limit)}`,
  limitMissing: "Il modulo contiene troppi valori mancanti o illeggibili (più di {limit})",
  limitWork: "Il modulo è troppo complesso per essere verificato",
  limitBodyBytes: withNumber("Il modulo supera {limit}"),
};

/** For the `messages` option of Prisma's `constraintErrors`. */
export const constraintMessages: Required<ConstraintMessages> = {
  unique: "Già in uso",
  uniqueTogether: "Questa combinazione è già in uso",
  foreignKey: "Questo elemento non esiste più. Scegline un altro",
  uniqueForm: "Esiste già un elemento con questi dati",
  foreignKeyForm: "Un elemento collegato non esiste più",
  referenced: "Questo elemento è ancora in uso altrove",
  tooLong: "Questo valore è troppo lungo per essere salvato. Accorcialo",
  tooLongForm: "Uno dei valori è troppo lungo per essere salvato",
  badText: "Questo valore è troppo lungo o contiene un carattere che non può essere salvato",
  badTextForm: "Uno dei valori è troppo lungo o contiene un carattere che non può essere salvato",
};
