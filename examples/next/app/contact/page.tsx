import type { Metadata } from "next";
import { ContactForm } from "./form";

export const metadata: Metadata = { title: "Contact" };

export default function ContactPage() {
  return (
    <>
      <h1>Contact</h1>
      <p className="lead">Messages are printed in the server’s log.</p>
      <ContactForm />
    </>
  );
}
