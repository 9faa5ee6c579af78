// French, with "vous". Model-written: no translator has reviewed it.
import type { Strings } from "../core/strings/all";
import { grammarOf } from "../core/strings/grammar";
import type { ConstraintMessages } from "../prisma/messages";
import type { Message, Messages } from "../schema/messages";

/** How numbers and dates are written. Give your own `locale` after it for another region. */
export const locale: string = "fr";

const { plural, withNumber, withDay, list } = grammarOf(locale);
const characters = plural({ one: "# caractère", other: "# caractères" });
const items = plural({ one: "# élément", other: "# éléments" });
const remaining = plural({ one: "# restant", other: "# restants" });

/** French counts bytes in octets: "5 Mo". */
const withSize =
  (text: string): Message =>
  (size, ...rest) =>
    withNumber(text)(size.replace(/B$/, "o"), ...rest);

// A label's gender is not known, so it follows a colon and nothing has to agree with it.

/** What the parts show and announce. */
export const strings: Required<Strings> = {
  errorSummaryTitle: "Veuillez vérifier votre saisie",
  invalid: "Non valide",
  submitFailed: "Le formulaire n’a pas pu être envoyé. Réessayez.",
  namedError: (label, message) => `${label}\u00a0: ${message}`,
  submitting: "Envoi en cours…",
  submitted: "Terminé",
  requiredMarker: "*",
  optionalMarker: "(facultatif)",
  honeypotLabel: "Laissez ce champ vide",
  checking: "Vérification…",
  checkFailed: "La vérification n’a pas pu être effectuée",
  checkAgain: "Vérifier à nouveau",

  listRow: "Ligne",
  listRowTitle: (rowLabel, position) => `${rowLabel} ${position}`,
  listWithin: (title, place) => `${title} (${place})`,
  listAdd: (rowLabel, place) => `Ajouter\u00a0: ${rowLabel}${place ? ` (${place})` : ""}`,
  listRemove: (title) => `Supprimer\u00a0: ${title}`,
  listMoveUp: (title) => `Monter\u00a0: ${title}`,
  listMoveDown: (title) => `Descendre\u00a0: ${title}`,
  listDrag: (title) => `Déplacer\u00a0: ${title}. Faites glisser ou utilisez les flèches`,
  listButton: (text, title) => `${text}\u00a0: ${title}`,
  listAdded: (title) => `Élément ajouté\u00a0: ${title}`,
  listRemoved: (title, count) => `Élément supprimé\u00a0: ${title}. ${remaining(count)}`,
  listMoved: (title, position, count) =>
    `${title} est maintenant en position ${position} sur ${count}`,

  showPassword: "Afficher le mot de passe",
  hidePassword: "Masquer le mot de passe",
  passwordShown: "Votre mot de passe est affiché",
  passwordHidden: "Votre mot de passe est masqué",
  characterCount: (count, max) => (max === undefined ? characters(count) : `${count} / ${max}`),
  charactersLeft: (count) => `Il reste ${characters(count)}`,
  charactersOver: (count) => `${characters(count)} en trop`,
  selectPlaceholder: "Choisir…",
  rangeMinimum: "Minimum",
  rangeMaximum: "Maximum",
  answerYes: "Oui",
  answerNo: "Non",

  notANumber: "Saisissez un nombre",
  removeItem: (label) => `Supprimer\u00a0: ${label}`,
  itemsAdded: (labels) => `Ajout\u00a0: ${list(labels)}`,
  itemRemoved: (label) => `Élément supprimé\u00a0: ${label}`,
  itemsHeld: (labels) => `Contient\u00a0: ${list(labels)}`,
  tagRepeated: (tag) => `«\u00a0${tag}\u00a0» figure déjà dans la liste`,
  listHint: "Séparez les valeurs par des virgules",
  clearChoice: "Effacer",
  optionsList: "Suggestions",
  optionsLoading: "Chargement…",
  optionsEmpty: "Aucun résultat",
  optionsFailed: "Les options n’ont pas pu être chargées.",
  optionsRetry: "Réessayer",
  optionsFound: plural({ one: "# option", other: "# options" }),

  chooseFile: "Choisissez un fichier ou déposez-le ici",
  chooseFiles: "Choisissez des fichiers ou déposez-les ici",
  oneFileOnly: "Un seul fichier est accepté ici\u00a0: le premier a été retenu.",
  noFolders: "Impossible d’ajouter un dossier. Choisissez les fichiers qu’il contient.",
  noFile: "Aucun fichier",
  chosenItems: "Éléments choisis",
  optionCreate: (text) => `Ajouter «\u00a0${text}\u00a0»`,
  optionNotCreated: (text) => `Impossible d’ajouter «\u00a0${text}\u00a0».`,
  stepUp: "Augmenter",
  stepDown: "Diminuer",

  inTimeZone: (zone) => `Fuseau horaire\u00a0: ${zone}`,
  calendarOpen: "Ouvrir le calendrier",
  calendarName: "Calendrier",
  calendarLoading: "Chargement…",
  calendarFailed: "Le calendrier n’a pas pu être chargé. Saisissez la date au clavier.",
  calendarPrevious: "Mois précédent",
  calendarNext: "Mois suivant",
  calendarMonth: "Mois",
  calendarYear: "Année",
  calendarChosenDay: (day) => `${day}, sélectionné`,
  rangeFrom: "Du",
  rangeTo: "Au",
  rangePickFrom: "Choisissez le premier jour",
  rangePickTo: "Choisissez le dernier jour",

  secretStored: "Une valeur est enregistrée. Laissez ce champ vide pour la conserver.",
  secretMayBeStored: "Laissez ce champ vide pour conserver une éventuelle valeur enregistrée.",
  secretRemove: "Supprimer la valeur enregistrée",
  secretWillBeRemoved: "La valeur actuelle sera supprimée lors de l’enregistrement.",
  autoSubmit: "Envoyer",
  autoYes: "Oui",
  autoNo: "Non",
  autoShowBranch: "Afficher les champs correspondant à ce choix",

  draftRestored: "Votre brouillon non enregistré a été restauré.",
  draftIncomplete:
    "Les mots de passe, les autres données confidentielles et les fichiers ne sont pas conservés. Ajoutez-les de nouveau.",
  draftConflict:
    "Vous avez un brouillon non enregistré plus ancien. Le restaurer remplacera des modifications plus récentes.",
  draftSent:
    "Vous avez déjà envoyé ce formulaire. Si l’envoi n’a pas abouti, vous pouvez récupérer vos réponses.",
  draftRestore: "Restaurer le brouillon",
  draftDiscard: "Supprimer le brouillon",
  draftDiscarded: "Brouillon supprimé",
  draftUnavailable:
    "Impossible de conserver un brouillon. Votre saisie sera perdue si vous quittez cette page.",
  leaveUnsaved:
    "Certaines modifications ne sont pas enregistrées. Quitter quand même cette page\u00a0?",
  autosaveSaving: "Enregistrement…",
  autosaveSaved: "Enregistré",
  autosaveInvalid: "Pas encore enregistré. Certaines réponses sont manquantes ou non valides.",
  autosaveFailed: "Vos modifications n’ont pas pu être enregistrées.",
  autosaveRetry: "Réessayer",

  stepBack: "Retour",
  stepNext: "Suivant",
  stepSubmit: "Envoyer",
  stepList: "Étapes",
  stepPosition: (position, count) => `Étape ${position} sur ${count}`,
  stepDone: "Terminée",
  stepFailed: "Contient des erreurs",
  reviewChange: "Modifier",
  reviewChangeLabel: (label) => `Modifier\u00a0: ${label}`,
  reviewEmpty: "Non renseigné",
};

/** What validation says, in the browser and on the server. */
export const messages: Required<Messages> = {
  required: "Ce champ est obligatoire",
  invalid: "Saisissez une valeur valide",
  number: "Saisissez un nombre",
  numberComma: "Utilisez un point pour les décimales, sans virgule, par exemple 1234.5",
  numberSeparators: "Vérifiez les séparateurs de décimales et de milliers",
  integer: "Saisissez un nombre entier",
  boolean: "Choisissez oui ou non",
  date: "Saisissez une date valide, par exemple 2026-03-27",
  year: "Saisissez l’année sur quatre chiffres, par exemple 2026",
  time: "Saisissez une heure, par exemple 14:30",
  dateTime: "Saisissez une date et une heure valides",
  option: "Choisissez l’une des options",
  email: "Saisissez une adresse e-mail, par exemple nom@example.com",
  url: "Saisissez une adresse web, par exemple https://example.com",
  phone: "Saisissez un numéro de téléphone, par exemple +33 1 99 00 12 34",
  phoneCountryCode: "Commencez par l’indicatif du pays, par exemple +33 1 99 00 12 34",
  format: "Respectez le format attendu",
  startsWith: "Doit commencer par «\u00a0{limit}\u00a0»",
  endsWith: "Doit se terminer par «\u00a0{limit}\u00a0»",
  includes: "Doit contenir «\u00a0{limit}\u00a0»",

  minLength: (limit) => `Saisissez au moins ${characters(limit)}`,
  maxLength: (limit) => `Saisissez au maximum ${characters(limit)}`,
  exactLength: (limit) => `Saisissez exactement ${characters(limit)}`,
  minItems: (limit) => `Indiquez au moins ${items(limit)}`,
  maxItems: (limit) => `Indiquez au maximum ${items(limit)}`,
  exactItems: (limit) => `Indiquez exactement ${items(limit)}`,

  min: withNumber("Saisissez {limit} ou plus"),
  max: withNumber("Saisissez {limit} ou moins"),
  above: withNumber("Saisissez un nombre supérieur à {limit}"),
  below: withNumber("Saisissez un nombre inférieur à {limit}"),
  multipleOf: withNumber("Saisissez un multiple de {limit}"),
  minDate: withDay("Saisissez une date à partir du {limit}"),
  maxDate: withDay("Saisissez une date au plus tard le {limit}"),
  afterDate: withDay("Saisissez une date postérieure au {limit}"),
  beforeDate: withDay("Saisissez une date antérieure au {limit}"),

  file: "Choisissez un fichier",
  fileType: "Choisissez un fichier de type {limit}",
  minFileSize: withSize("Choisissez un fichier d’au moins {limit}"),
  maxFileSize: withSize("Choisissez un fichier de {limit} au maximum"),
  unknownFields: "Champ inattendu\u00a0: {limit}",

  encoding: "Le texte du formulaire n’a pas pu être lu. Envoyez-le en UTF-8.",
  malformed: "Le formulaire n’a pas pu être lu. Réessayez.",
  spam: "Le formulaire n’a pas pu être envoyé. Réessayez.",
  limitEntries: "Le formulaire contient trop d’entrées (plus de {limit})",
  limitDepth: "Le formulaire a trop de niveaux d’imbrication (plus de {limit})",
  limitListItems: (limit) => `Une liste contient plus de ${items(limit)}`,
  limitListSlots: (limit) =>
    `Les listes du formulaire contiennent plus de ${items(limit)} au total`,
  limitMissing: "Le formulaire contient trop de valeurs manquantes ou illisibles (plus de {limit})",
  limitWork: "Le formulaire est trop complexe pour être vérifié",
  limitBodyBytes: withSize("Le formulaire dépasse {limit}"),
};

/** For the `messages` option of Prisma's `constraintErrors`. */
export const constraintMessages: Required<ConstraintMessages> = {
  unique: "Cette valeur est déjà utilisée",
  uniqueTogether: "Cette combinaison est déjà utilisée",
  foreignKey: "Cet élément n’existe plus. Choisissez-en un autre",
  uniqueForm: "Un élément avec ces informations existe déjà",
  foreignKeyForm: "Un élément lié n’existe plus",
  referenced: "Cet élément est encore utilisé ailleurs",
  tooLong: "Cette valeur est trop longue pour être enregistrée. Raccourcissez-la",
  tooLongForm: "L’une des valeurs est trop longue pour être enregistrée",
  badText: "Cette valeur est trop longue ou contient un caractère impossible à enregistrer",
  badTextForm:
    "L’une des valeurs est trop longue ou contient un caractère impossible à enregistrer",
};
