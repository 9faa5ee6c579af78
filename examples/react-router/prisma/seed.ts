import { randomUUID } from "node:crypto";
import { db } from "../app/lib/db.server";
import { hashPassword } from "../app/lib/password.server";

export async function seed() {
  await db.user.create({
    data: {
      name: "Sample account",
      email: "taken@example.com",
      headline: "Here so that one address is taken",
      showsEmail: true,
      team: { connect: { id: 1 } },
      calendarToken: randomUUID(),
      passwordHash: await hashPassword(randomUUID()),
    },
  });
  await db.note.createMany({
    data: [
      { title: "Things to try", content: "Turn JavaScript off, then add, move and remove images." },
      { title: "Soup", content: "Two leeks, three potatoes, a litre of stock." },
    ],
  });
}
