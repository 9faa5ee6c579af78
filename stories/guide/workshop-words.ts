const en = {
  name: "Name",
  email: "Email",
  emailHint: "We send the ticket here.",
  workshop: "Workshop",
  workshops: ["Bookbinding", "Letterpress", "Paper marbling"],
  donation: "Donation",
  level: "Experience",
  levels: ["None", "Some", "Plenty"],
  reminder: "Remind me the day before",
  book: "Book a place",
  booked: "Booked",
};

/** The labels of the booking form, by locale. The German and the Arabic are model-written. */
export const WORDS: Record<string, typeof en> = {
  "en-US": en,
  "de-DE": {
    name: "Name",
    email: "E-Mail",
    emailHint: "Dorthin senden wir das Ticket.",
    workshop: "Kurs",
    workshops: ["Buchbinden", "Buchdruck", "Papier marmorieren"],
    donation: "Spende",
    level: "Erfahrung",
    levels: ["Keine", "Etwas", "Viel"],
    reminder: "Am Vortag erinnern",
    book: "Platz buchen",
    booked: "Gebucht",
  },
  ar: {
    name: "الاسم",
    email: "البريد الإلكتروني",
    emailHint: "سنرسل التذكرة إلى هذا العنوان.",
    workshop: "ورشة العمل",
    workshops: ["تجليد الكتب", "الطباعة البارزة", "ترخيم الورق"],
    donation: "التبرع",
    level: "الخبرة",
    levels: ["لا توجد", "قليلة", "كبيرة"],
    reminder: "ذكّرني قبل الموعد بيوم",
    book: "احجز مكانًا",
    booked: "تم الحجز",
  },
};
