// Polish. Model-written: no translator has reviewed it.
import type { Strings } from "../core/strings/all";
import { grammarOf } from "../core/strings/grammar";
import type { ConstraintMessages } from "../prisma/messages";
import type { Messages } from "../schema/messages";

/** How numbers and dates are written. Give your own `locale` after it for another region. */
export const locale: string = "pl";

const { plural, withNumber, withDay, list } = grammarOf(locale);
const characters = plural({ one: "# znak", few: "# znaki", many: "# znaków", other: "# znaku" });
const items = plural({
  one: "# element",
  few: "# elementy",
  many: "# elementów",
  other: "# elementu",
});

// A label cannot be declined here, so it stands in the nominative: first, or after a colon.

/** What the parts show and announce. */
export const strings: Required<Strings> = {
  errorSummaryTitle: "Sprawdź wprowadzone dane",
  invalid: "Nieprawidłowa wartość",
  submitFailed: "Nie udało się wysłać formularza. Spróbuj ponownie.",
  namedError: (label, message) => `${label}: ${message}`,
  submitting: "Wysyłanie…",
  submitted: "Gotowe",
  requiredMarker: "*",
  optionalMarker: "(opcjonalnie)",
  honeypotLabel: "Pozostaw to pole puste",
  checking: "Sprawdzanie…",
  checkFailed: "Nie udało się tego sprawdzić",
  checkAgain: "Sprawdź ponownie",

  listRow: "Wiersz",
  listRowTitle: (rowLabel, position) => `${rowLabel} ${position}`,
  listWithin: (title, place) => `${title} (${place})`,
  listAdd: (rowLabel, place) => `Dodaj: ${rowLabel}${place ? ` (${place})` : ""}`,
  listRemove: (title) => `Usuń: ${title}`,
  listMoveUp: (title) => `Przenieś w górę: ${title}`,
  listMoveDown: (title) => `Przenieś w dół: ${title}`,
  listDrag: (title) => `Zmień kolejność: ${title}. Przeciągnij lub użyj klawiszy strzałek`,
  listButton: (text, title) => `${text}: ${title}`,
  listAdded: (title) => `Dodano: ${title}`,
  listRemoved: (title, count) => `Usunięto: ${title}. Pozostało: ${count}`,
  listMoved: (title, position, count) => `Przeniesiono na pozycję ${position} z ${count}: ${title}`,

  showPassword: "Pokaż hasło",
  hidePassword: "Ukryj hasło",
  passwordShown: "Hasło jest widoczne",
  passwordHidden: "Hasło jest ukryte",
  characterCount: (count, max) => (max === undefined ? characters(count) : `${count} / ${max}`),
  charactersLeft: plural({
    one: "Pozostał # znak",
    few: "Pozostały # znaki",
    many: "Pozostało # znaków",
    other: "Pozostało # znaku",
  }),
  charactersOver: (count) => `O ${characters(count)} za dużo`,
  selectPlaceholder: "Wybierz…",
  rangeMinimum: "Minimum",
  rangeMaximum: "Maksimum",
  answerYes: "Tak",
  answerNo: "Nie",

  notANumber: "Wpisz liczbę",
  removeItem: (label) => `Usuń: ${label}`,
  itemsAdded: (labels) => `Dodano: ${list(labels)}`,
  itemRemoved: (label) => `Usunięto: ${label}`,
  itemsHeld: (labels) => `Zawiera: ${list(labels)}`,
  tagRepeated: (tag) => `Pozycja „${tag}” jest już na liście`,
  listHint: "Oddziel wartości przecinkami",
  clearChoice: "Wyczyść",
  optionsList: "Podpowiedzi",
  optionsLoading: "Wczytywanie…",
  optionsEmpty: "Brak wyników",
  optionsFailed: "Nie udało się wczytać opcji.",
  optionsRetry: "Spróbuj ponownie",
  optionsFound: plural({ one: "# opcja", few: "# opcje", many: "# opcji", other: "# opcji" }),

  chooseFile: "Wybierz plik lub upuść go tutaj",
  chooseFiles: "Wybierz pliki lub upuść je tutaj",
  oneFileOnly: "Można tu dodać tylko jeden plik, więc użyto pierwszego.",
  noFolders: "Nie można dodać folderu. Wybierz znajdujące się w nim pliki.",
  noFile: "Brak pliku",
  chosenItems: "Wybrane elementy",
  optionCreate: (text) => `Dodaj „${text}”`,
  optionNotCreated: (text) => `Nie udało się dodać pozycji „${text}”.`,
  stepUp: "Zwiększ",
  stepDown: "Zmniejsz",

  inTimeZone: (zone) => `Strefa czasowa: ${zone}`,
  calendarOpen: "Otwórz kalendarz",
  calendarName: "Kalendarz",
  calendarLoading: "Wczytywanie…",
  calendarFailed: "Nie udało się wczytać kalendarza. Wpisz datę ręcznie.",
  calendarPrevious: "Poprzedni miesiąc",
  calendarNext: "Następny miesiąc",
  calendarMonth: "Miesiąc",
  calendarYear: "Rok",
  calendarChosenDay: (day) => `${day}, wybrano`,
  rangeFrom: "Od",
  rangeTo: "Do",
  rangePickFrom: "Wybierz pierwszy dzień",
  rangePickTo: "Wybierz ostatni dzień",

  secretStored: "Wartość jest zapisana. Pozostaw pole puste, aby ją zachować.",
  secretMayBeStored: "Pozostaw pole puste, aby zachować zapisaną wartość, jeśli istnieje.",
  secretRemove: "Usuń zapisaną wartość",
  secretWillBeRemoved: "Obecna wartość zostanie usunięta po zapisaniu zmian.",
  autoSubmit: "Wyślij",
  autoYes: "Tak",
  autoNo: "Nie",
  autoShowBranch: "Pokaż pola dla tego wyboru",

  draftRestored: "Przywrócono niezapisaną wersję roboczą.",
  draftIncomplete: "Hasła, inne poufne dane i pliki nie są przechowywane. Dodaj je ponownie.",
  draftConflict:
    "Masz starszą, niezapisaną wersję roboczą. Jej przywrócenie zastąpi nowsze zmiany.",
  draftSent:
    "Ten formularz został już wysłany. Jeśli nie dotarł, możesz odzyskać swoje odpowiedzi.",
  draftRestore: "Przywróć wersję roboczą",
  draftDiscard: "Odrzuć wersję roboczą",
  draftDiscarded: "Odrzucono wersję roboczą",
  draftUnavailable:
    "Nie można zachować wersji roboczej. Jeśli opuścisz tę stronę, wpisane dane zostaną utracone.",
  leaveUnsaved: "Masz niezapisane zmiany. Czy mimo to opuścić tę stronę?",
  autosaveSaving: "Zapisywanie…",
  autosaveSaved: "Zapisano",
  autosaveInvalid: "Jeszcze nie zapisano. Niektórych odpowiedzi brakuje lub są one nieprawidłowe.",
  autosaveFailed: "Nie udało się zapisać zmian.",
  autosaveRetry: "Spróbuj ponownie",

  stepBack: "Wstecz",
  stepNext: "Dalej",
  stepSubmit: "Wyślij",
  stepList: "Kroki",
  stepPosition: (position, count) => `Krok ${position} z ${count}`,
  stepDone: "Ukończono",
  stepFailed: "Zawiera błędy",
  reviewChange: "Zmień",
  reviewChangeLabel: (label) => `Zmień: ${label}`,
  reviewEmpty: "Brak odpowiedzi",
};

/** What validation says, in the browser and on the server. */
export const messages: Required<Messages> = {
  required: "To pole jest wymagane",
  invalid: "Wpisz prawidłową wartość",
  number: "Wpisz liczbę",
  numberComma: "Oddziel część dziesiętną kropką i nie używaj przecinków, np. 1234.5",
  numberSeparators: "Sprawdź separator dziesiętny i separatory tysięcy",
  integer: "Wpisz liczbę całkowitą",
  boolean: "Wybierz „tak” lub „nie”",
  date: "Wpisz prawidłową datę, np. 2026-03-27",
  year: "Wpisz czterocyfrowy rok, np. 2026",
  time: "Wpisz godzinę, np. 14:30",
  dateTime: "Wpisz prawidłową datę i godzinę",
  option: "Wybierz jedną z opcji",
  email: "Wpisz adres e-mail, np. nazwa@example.com",
  url: "Wpisz adres strony, np. https://example.com",
  phone: "Wpisz numer telefonu, np. +48 123 456 789",
  phoneCountryCode: "Zacznij od numeru kierunkowego kraju, np. +48 123 456 789",
  format: "Użyj prawidłowego formatu",
  startsWith: "Wartość musi zaczynać się od „{limit}”",
  endsWith: "Wartość musi kończyć się na „{limit}”",
  includes: "Wartość musi zawierać „{limit}”",

  minLength: (limit) => `Wpisz co najmniej ${characters(limit)}`,
  maxLength: (limit) => `Wpisz maksymalnie ${characters(limit)}`,
  exactLength: (limit) => `Wpisz dokładnie ${characters(limit)}`,
  minItems: (limit) => `Podaj co najmniej ${items(limit)}`,
  maxItems: (limit) => `Podaj maksymalnie ${items(limit)}`,
  exactItems: (limit) => `Podaj dokładnie ${items(limit)}`,

  min: withNumber("Wpisz liczbę nie mniejszą niż {limit}"),
  max: withNumber("Wpisz liczbę nie większą niż {limit}"),
  above: withNumber("Wpisz liczbę większą niż {limit}"),
  below: withNumber("Wpisz liczbę mniejszą niż {limit}"),
  multipleOf: withNumber("Wpisz wielokrotność liczby {limit}"),
  minDate: withDay("Wpisz datę nie wcześniejszą niż {limit}"),
  maxDate: withDay("Wpisz datę nie późniejszą niż {limit}"),
  afterDate: withDay("Wpisz datę późniejszą niż {limit}"),
  beforeDate: withDay("Wpisz datę wcześniejszą niż {limit}"),

  file: "Wybierz plik",
  fileType: "Wybierz plik typu {limit}",
  minFileSize: withNumber("Wybierz plik o rozmiarze co najmniej {limit}"),
  maxFileSize: withNumber("Wybierz plik o rozmiarze do {limit}"),
  unknownFields: "Nieoczekiwane pole: {limit}",

  encoding: "Nie udało się odczytać tekstu formularza. Wyślij go w kodowaniu UTF-8.",
  malformed: "Nie udało się odczytać formularza. Spróbuj ponownie.",
  spam: "Nie udało się wysłać formularza. Spróbuj ponownie.",
  limitEntries: "Liczba wpisów w formularzu przekracza {limit}",
  limitDepth: "Liczba poziomów zagnieżdżenia formularza przekracza {limit}",
  limitListItems: (limit) => `Jedna z list ma więcej niż ${items(limit)}`,
  limitListSlots: (limit) => `Listy w formularzu mają łącznie więcej niż ${items(limit)}`,
  limitMissing: "Liczba brakujących lub nieczytelnych wartości w formularzu przekracza {limit}",
  limitWork: "Formularz jest zbyt złożony, aby go sprawdzić",
  limitBodyBytes: withNumber("Rozmiar formularza przekracza {limit}"),
};

/** For the `messages` option of Prisma's `constraintErrors`. */
export const constraintMessages: Required<ConstraintMessages> = {
  unique: "Ta wartość jest już używana",
  uniqueTogether: "Ta kombinacja jest już używana",
  foreignKey: "Ten element już nie istnieje. Wybierz inny",
  uniqueForm: "Element z tymi danymi już istnieje",
  foreignKeyForm: "Powiązany element już nie istnieje",
  referenced: "Ten element jest nadal używany w innym miejscu",
  tooLong: "Ta wartość jest za długa, aby ją zapisać. Skróć ją",
  tooLongForm: "Jedna z wartości jest za długa, aby ją zapisać",
  badText: "Ta wartość jest za długa lub zawiera znak, którego nie można zapisać",
  badTextForm: "Jedna z wartości jest za długa lub zawiera znak, którego nie można zapisać",
};
