import { Button } from "formstead";
import { Link } from "react-router";
import { Page } from "../components/page";
import { db } from "../lib/db.server";
import type { Route } from "./+types/people";

export async function loader() {
  const users = await db.user.findMany({
    select: { id: true, name: true, headline: true, email: true, showsEmail: true },
    orderBy: { createdAt: "desc" },
  });
  return users.map(({ email, showsEmail, ...user }) => ({
    ...user,
    email: showsEmail ? email : null,
  }));
}

export default function People({ loaderData: people }: Route.ComponentProps) {
  return (
    <Page title="People" lead="Everyone who has signed up.">
      <ul className="divide-y divide-border rounded-lg border border-border">
        {people.map(({ id, name, headline, email }) => (
          <li key={id} className="flex items-center justify-between gap-4 p-4">
            <div className="wrap-anywhere">
              <h2 className="font-medium">{name}</h2>
              <p className="text-sm text-muted-foreground">
                {[headline, email].filter(Boolean).join(" · ")}
              </p>
            </div>
            <Button asChild variant="outline" size="sm">
              <Link to={`/people/${id}`} aria-label={`Edit ${name}`}>
                Edit
              </Link>
            </Button>
          </li>
        ))}
      </ul>
    </Page>
  );
}
