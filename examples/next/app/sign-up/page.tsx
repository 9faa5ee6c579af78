import type { Metadata } from "next";
import { SignUpForm } from "./form";

export const metadata: Metadata = { title: "Sign up" };

export default function SignUpPage() {
  return (
    <>
      <h1>Sign up</h1>
      <p className="lead">Only the server knows which addresses are taken.</p>
      <SignUpForm />
    </>
  );
}
