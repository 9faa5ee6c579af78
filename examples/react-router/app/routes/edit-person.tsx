import { AutoForm } from "formstead";
import { changedValues, formValues } from "formstead/prisma";
import { parseForm } from "formstead/server";
import { data, Form, redirect, useNavigation } from "react-router";
import { Page } from "../components/page";
import { UserUpdateSchema as schema } from "../generated/forms";
import { db } from "../lib/db.server";
import { keepForm } from "../lib/keep-form";
import { userErrors } from "../lib/user-errors.server";
import type { Route } from "./+types/edit-person";

const timeZone = "Europe/London";

async function findUser(id: string) {
  const user = await db.user.findUnique({ where: { id }, include: { mentor: true } });
  if (!user) throw data(null, { status: 404 });
  return user;
}

const toOption = ({ id, name }: { id: string | number; name: string }) => ({
  value: id,
  label: name,
});

export async function loader({ params }: Route.LoaderArgs) {
  const user = await findUser(params.id);
  const teams = await db.team.findMany({ orderBy: { name: "asc" } });
  // What a page without scripts offers. With them, the field searches everyone.
  const newest = await db.user.findMany({
    where: { id: { notIn: [user.id, user.mentorId ?? user.id] } },
    orderBy: { createdAt: "desc" },
    take: 10,
  });
  return {
    // This leaves out the password hash, and says of the token only whether one is stored.
    values: formValues(schema, user),
    teams: teams.map(toOption),
    mentors: (user.mentor ? [user.mentor, ...newest] : newest).map(toOption),
  };
}

export async function action({ request, params }: Route.ActionArgs) {
  const submission = await parseForm(request, { schema, timeZone });
  if (submission.status !== "success") return submission.reply();

  const user = await findUser(params.id);
  const changes = changedValues(schema, user, submission.value, { timeZone });
  try {
    await db.user.update({ where: { id: user.id }, data: changes });
  } catch (error) {
    return submission.reply(userErrors(error));
  }
  return redirect("/people");
}

export const clientAction = (args: Route.ClientActionArgs) => keepForm(args);

async function searchPeople(query: string, { signal }: { signal: AbortSignal }) {
  const response = await fetch(`/people/search?${new URLSearchParams({ query })}`, { signal });
  if (!response.ok) throw new Error(`The search failed with status ${response.status}.`);
  return response.json();
}

export default function EditPerson({ params, loaderData, actionData }: Route.ComponentProps) {
  const navigation = useNavigation();

  return (
    <Page title="Edit profile" lead="AutoForm draws this from the Prisma model.">
      <AutoForm
        key={params.id}
        schema={schema}
        defaultValues={loaderData.values}
        fields={{
          teamId: { options: loaderData.teams },
          mentorId: { options: loaderData.mentors, loadOptions: searchPeople },
        }}
        timeZone={timeZone}
        lastResult={actionData}
        pending={navigation.state !== "idle"}
        submitLabel="Save"
        asChild
      >
        <Form />
      </AutoForm>
    </Page>
  );
}
