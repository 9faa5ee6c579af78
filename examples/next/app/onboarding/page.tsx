import type { Metadata } from "next";
import { connection } from "next/server";
import { OnboardingForm } from "./form";

export const metadata: Metadata = { title: "Onboarding" };

export default async function OnboardingPage() {
  // The form reads its step from the URL, so the page is drawn for each request.
  await connection();

  return (
    <>
      <h1>Set up your workspace</h1>
      <p className="lead">The name “Taken” is in use, which only the server knows.</p>
      <OnboardingForm />
    </>
  );
}
