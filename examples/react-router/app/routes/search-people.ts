import { db } from "../lib/db.server";
import type { Route } from "./+types/search-people";

/** The options for the profile's Mentor field. */
export async function loader({ request }: Route.LoaderArgs) {
  const query = new URL(request.url).searchParams.get("query") ?? "";
  const people = await db.user.findMany({
    where: { name: { contains: query } },
    select: { id: true, name: true },
    orderBy: { name: "asc" },
    take: 20,
  });
  return Response.json(people.map(({ id, name }) => ({ value: id, label: name })));
}
