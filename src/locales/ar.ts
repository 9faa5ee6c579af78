// Modern Standard Arabic. Model-written: no translator has reviewed it.
import type { Strings } from "../core/strings/all";
import { grammarOf } from "../core/strings/grammar";
import type { ConstraintMessages } from "../prisma/messages";
import type { Messages } from "../schema/messages";

/** How numbers and dates are written. The digits are named, as engines differ on Arabic's. */
export const locale: string = "ar-u-nu-latn";

const { plural, withNumber, withDay, list } = grammarOf(locale);

// Each of these follows a verbal noun or a preposition, where the dual is genitive. One and two are
// said by the noun alone.
const characters = plural({
  zero: "# حرف",
  one: "حرف واحد",
  two: "حرفين",
  few: "# أحرف",
  many: "# حرفًا",
  other: "# حرف",
});
const items = plural({
  zero: "# عنصر",
  one: "عنصر واحد",
  two: "عنصرين",
  few: "# عناصر",
  many: "# عنصرًا",
  other: "# عنصر",
});
// This one stands alone, where the dual is nominative.
const length = plural({
  zero: "# حرف",
  one: "حرف واحد",
  two: "حرفان",
  few: "# أحرف",
  many: "# حرفًا",
  other: "# حرف",
});

/** Keeps a date, a phone number, a minus sign or a unit in its own order within Arabic text. */
const ltr = (text: string): string => `\u2066${text}\u2069`;
const LIMIT = ltr("{limit}");

/** What the parts show and announce. */
export const strings: Required<Strings> = {
  errorSummaryTitle: "يُرجى مراجعة البيانات",
  invalid: "قيمة غير صالحة",
  submitFailed: "تعذّر إرسال النموذج. حاول مرة أخرى.",
  namedError: (label, message) => `${label}: ${message}`,
  submitting: "جارٍ الإرسال…",
  submitted: "تم",
  requiredMarker: "*",
  optionalMarker: "(اختياري)",
  honeypotLabel: "اترك هذا الحقل فارغًا",
  checking: "جارٍ التحقق…",
  checkFailed: "تعذّر التحقق",
  checkAgain: "إعادة التحقق",

  listRow: "صف",
  listRowTitle: (rowLabel, position) => `${rowLabel} ${position}`,
  listWithin: (title, place) => `${title} ضمن ${place}`,
  listAdd: (rowLabel, place) => `إضافة ${rowLabel}${place ? ` إلى ${place}` : ""}`,
  listRemove: (title) => `إزالة ${title}`,
  listMoveUp: (title) => `نقل ${title} إلى الأعلى`,
  listMoveDown: (title) => `نقل ${title} إلى الأسفل`,
  listDrag: (title) => `إعادة ترتيب ${title}: اسحب أو استخدم مفاتيح الأسهم`,
  listButton: (text, title) => `${text}: ${title}`,
  listAdded: (title) => `تمت إضافة ${title}`,
  listRemoved: (title, count) => `تمت إزالة ${title}. العدد المتبقي: ${count}`,
  listMoved: (title, position, count) => `تم نقل ${title} إلى الموضع ${position} من ${count}`,

  showPassword: "إظهار كلمة المرور",
  hidePassword: "إخفاء كلمة المرور",
  passwordShown: "كلمة المرور ظاهرة",
  passwordHidden: "كلمة المرور مخفية",
  characterCount: (count, max) => (max === undefined ? length(count) : `${count} من ${max}`),
  charactersLeft: (count) => `المتبقي: ${length(count)}`,
  charactersOver: (count) => `تم تجاوز الحد بمقدار ${characters(count)}`,
  selectPlaceholder: "اختر…",
  rangeMinimum: "الحد الأدنى",
  rangeMaximum: "الحد الأقصى",
  answerYes: "نعم",
  answerNo: "لا",

  notANumber: "يُرجى إدخال رقم",
  removeItem: (label) => `إزالة ${label}`,
  itemsAdded: (labels) => `تمت إضافة ${list(labels)}`,
  itemRemoved: (label) => `تمت إزالة ${label}`,
  itemsHeld: (labels) => `يحتوي على ${list(labels)}`,
  tagRepeated: (tag) => `تحتوي القائمة على «${tag}» بالفعل`,
  listHint: "افصل بين القيم بفواصل",
  clearChoice: "مسح",
  optionsList: "الاقتراحات",
  optionsLoading: "جارٍ التحميل…",
  optionsEmpty: "لا توجد نتائج",
  optionsFailed: "تعذّر تحميل الخيارات.",
  optionsRetry: "إعادة المحاولة",
  optionsFound: plural({
    zero: "لا توجد خيارات",
    one: "خيار واحد",
    two: "خياران",
    few: "# خيارات",
    many: "# خيارًا",
    other: "# خيار",
  }),

  chooseFile: "اختر ملفًا أو أفلته هنا",
  chooseFiles: "اختر ملفات أو أفلتها هنا",
  oneFileOnly: "يُسمح هنا بملف واحد فقط، لذا استُخدم الملف الأول.",
  noFolders: "لا يمكن إضافة مجلد. اختر الملفات الموجودة فيه.",
  noFile: "لا يوجد ملف",
  chosenItems: "العناصر المختارة",
  optionCreate: (text) => `إضافة «${text}»`,
  optionNotCreated: (text) => `تعذّرت إضافة «${text}».`,
  stepUp: "زيادة",
  stepDown: "إنقاص",

  inTimeZone: (zone) => `المنطقة الزمنية: ${zone}`,
  calendarOpen: "فتح التقويم",
  calendarName: "التقويم",
  calendarLoading: "جارٍ التحميل…",
  calendarFailed: "تعذّر تحميل التقويم. اكتب التاريخ بدلًا من ذلك.",
  calendarPrevious: "الشهر السابق",
  calendarNext: "الشهر التالي",
  calendarMonth: "الشهر",
  calendarYear: "السنة",
  calendarChosenDay: (day) => `${day}، محدد`,
  rangeFrom: "من",
  rangeTo: "إلى",
  rangePickFrom: "اختر اليوم الأول",
  rangePickTo: "اختر اليوم الأخير",

  secretStored: "توجد قيمة محفوظة. اترك الحقل فارغًا للاحتفاظ بها.",
  secretMayBeStored: "اترك الحقل فارغًا للاحتفاظ بالقيمة المحفوظة إن وُجدت.",
  secretRemove: "إزالة القيمة المحفوظة",
  secretWillBeRemoved: "ستُزال القيمة الحالية عند الحفظ.",
  autoSubmit: "إرسال",
  autoYes: "نعم",
  autoNo: "لا",
  autoShowBranch: "إظهار حقول هذا الخيار",

  draftRestored: "تمت استعادة مسودتك غير المحفوظة.",
  draftIncomplete: "لا يُحتفظ بكلمات المرور والبيانات السرية الأخرى والملفات، لذا أضفها من جديد.",
  draftConflict: "لديك مسودة أقدم غير محفوظة. إذا استعدتها فستحل محل التغييرات الأحدث.",
  draftSent: "سبق أن أرسلت هذا النموذج. إذا لم يكتمل الإرسال، يمكنك استعادة إجاباتك.",
  draftRestore: "استعادة المسودة",
  draftDiscard: "حذف المسودة",
  draftDiscarded: "تم حذف المسودة",
  draftUnavailable: "يتعذّر الاحتفاظ بمسودة. ستفقد ما تكتبه إذا غادرت هذه الصفحة.",
  leaveUnsaved: "لديك تغييرات غير محفوظة. هل تريد مغادرة هذه الصفحة على أي حال؟",
  autosaveSaving: "جارٍ الحفظ…",
  autosaveSaved: "تم الحفظ",
  autosaveInvalid: "لم يتم الحفظ بعد. بعض الإجابات ناقصة أو غير صالحة.",
  autosaveFailed: "تعذّر حفظ تغييراتك.",
  autosaveRetry: "إعادة المحاولة",

  stepBack: "السابق",
  stepNext: "التالي",
  stepSubmit: "إرسال",
  stepList: "الخطوات",
  stepPosition: (position, count) => `الخطوة ${position} من ${count}`,
  stepDone: "مكتملة",
  stepFailed: "تحتوي على أخطاء",
  reviewChange: "تغيير",
  reviewChangeLabel: (label) => `تغيير ${label}`,
  reviewEmpty: "بلا إجابة",
};

/** What validation says, in the browser and on the server. */
export const messages: Required<Messages> = {
  required: "هذا الحقل مطلوب",
  invalid: "يُرجى إدخال قيمة صالحة",
  number: "يُرجى إدخال رقم",
  numberComma: "يُرجى استخدام النقطة للكسور العشرية دون فواصل، مثل 1234.5",
  numberSeparators: "يُرجى التحقق من الفاصلة العشرية وفواصل الآلاف",
  integer: "يُرجى إدخال عدد صحيح",
  boolean: "يُرجى اختيار نعم أو لا",
  date: `يُرجى إدخال تاريخ صالح، مثل ${ltr("2026-03-27")}`,
  year: "يُرجى إدخال السنة بأربعة أرقام، مثل 2026",
  time: "يُرجى إدخال وقت، مثل 14:30",
  dateTime: "يُرجى إدخال تاريخ ووقت صالحين",
  option: "يُرجى تحديد أحد الخيارات",
  email: "يُرجى إدخال عنوان بريد إلكتروني، مثل name@example.com",
  url: "يُرجى إدخال عنوان ويب، مثل https://example.com",
  phone: `يُرجى إدخال رقم هاتف، مثل ${ltr("+966 11 234 5678")}`,
  phoneCountryCode: `يُرجى البدء برمز الدولة، مثل ${ltr("+966 11 234 5678")}`,
  format: "يُرجى استخدام التنسيق الصحيح",
  startsWith: `يجب أن تبدأ القيمة بما يلي: ${LIMIT}`,
  endsWith: `يجب أن تنتهي القيمة بما يلي: ${LIMIT}`,
  includes: `يجب أن تحتوي القيمة على ما يلي: ${LIMIT}`,

  minLength: (limit) => `يُرجى إدخال ${characters(limit)} على الأقل`,
  maxLength: (limit) => `يُرجى إدخال ${characters(limit)} على الأكثر`,
  exactLength: (limit) => `يُرجى إدخال ${characters(limit)} بالضبط`,
  minItems: (limit) => `يُرجى تضمين ${items(limit)} على الأقل`,
  maxItems: (limit) => `يُرجى تضمين ${items(limit)} على الأكثر`,
  exactItems: (limit) => `يُرجى تضمين ${items(limit)} بالضبط`,

  min: withNumber(`يُرجى إدخال ${LIMIT} أو أكثر`),
  max: withNumber(`يُرجى إدخال ${LIMIT} أو أقل`),
  above: withNumber(`يُرجى إدخال رقم أكبر من ${LIMIT}`),
  below: withNumber(`يُرجى إدخال رقم أصغر من ${LIMIT}`),
  multipleOf: withNumber(`يُرجى إدخال أحد مضاعفات العدد ${LIMIT}`),
  minDate: withDay("يُرجى إدخال تاريخ لا يسبق {limit}"),
  maxDate: withDay("يُرجى إدخال تاريخ لا يتجاوز {limit}"),
  afterDate: withDay("يُرجى إدخال تاريخ بعد {limit}"),
  beforeDate: withDay("يُرجى إدخال تاريخ قبل {limit}"),

  file: "يُرجى اختيار ملف",
  fileType: `يُرجى اختيار ملف من النوع ${LIMIT}`,
  minFileSize: withNumber(`يُرجى اختيار ملف لا يقل حجمه عن ${LIMIT}`),
  maxFileSize: withNumber(`يُرجى اختيار ملف لا يزيد حجمه على ${LIMIT}`),
  unknownFields: "حقل غير متوقع: {limit}",

  encoding: "تعذّرت قراءة نص النموذج. أرسله بترميز UTF-8.",
  malformed: "تعذّرت قراءة النموذج. حاول مرة أخرى.",
  spam: "تعذّر إرسال النموذج. حاول مرة أخرى.",
  limitEntries: "يتجاوز عدد إدخالات النموذج {limit}",
  limitDepth: "يتجاوز عدد مستويات التداخل في النموذج {limit}",
  limitListItems: (limit) => `تحتوي إحدى القوائم على أكثر من ${items(limit)}`,
  limitListSlots: (limit) => `تحتوي قوائم النموذج مجتمعةً على أكثر من ${items(limit)}`,
  limitMissing: "يتجاوز عدد القيم الناقصة أو غير المقروءة في النموذج {limit}",
  limitWork: "النموذج أعقد من أن يمكن التحقق منه",
  limitBodyBytes: withNumber(`يتجاوز حجم النموذج ${LIMIT}`),
};

/** For the `messages` option of Prisma's `constraintErrors`. */
export const constraintMessages: Required<ConstraintMessages> = {
  unique: "هذه القيمة مستخدمة بالفعل",
  uniqueTogether: "هذه القيم مستخدمة معًا بالفعل",
  foreignKey: "لم يعد هذا العنصر موجودًا. اختر عنصرًا آخر",
  uniqueForm: "يوجد عنصر بهذه البيانات بالفعل",
  foreignKeyForm: "أحد العناصر المرتبطة لم يعد موجودًا",
  referenced: "لا يزال هذا العنصر مستخدمًا في مكان آخر",
  tooLong: "هذه القيمة أطول من أن تُحفظ. يُرجى اختصارها",
  tooLongForm: "إحدى القيم أطول من أن تُحفظ",
  badText: "هذه القيمة طويلة جدًا أو تحتوي على حرف لا يمكن حفظه",
  badTextForm: "إحدى القيم طويلة جدًا أو تحتوي على حرف لا يمكن حفظه",
};
