import { AutoForm } from "formstead";
import { formValues, selectFor } from "formstead/prisma";
import { parseForm } from "formstead/server";
import { data, Form, redirect, useNavigation } from "react-router";
import { Page } from "../components/page";
import { UserUpdateSchema as schema } from "../generated/forms";
import { db } from "../lib/db.server";
import { keepForm } from "../lib/keep-form";
import { userErrors } from "../lib/user-errors.server";
import type { Route } from "./+types/edit-person";

export async function loader({ params }: Route.LoaderArgs) {
  // Exactly the form's fields, so the password hash never leaves the database.
  const user = await db.user.findUnique({ where: { id: params.id }, select: selectFor(schema) });
  if (!user) throw data(null, { status: 404 });
  return formValues(schema, user);
}

export async function action({ request, params }: Route.ActionArgs) {
  const submission = await parseForm(request, { schema });
  if (submission.status !== "success") return submission.reply();

  try {
    await db.user.update({ where: { id: params.id }, data: submission.value });
  } catch (error) {
    return submission.reply(userErrors(error));
  }
  return redirect("/people");
}

export const clientAction = (args: Route.ClientActionArgs) => keepForm(args);

export default function EditPerson({ params, loaderData, actionData }: Route.ComponentProps) {
  const navigation = useNavigation();

  return (
    <Page title="Edit profile" lead="AutoForm draws this from the Prisma model.">
      <AutoForm
        key={params.id}
        schema={schema}
        defaultValues={loaderData}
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
