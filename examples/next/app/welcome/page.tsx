import type { Metadata } from "next";

export const metadata: Metadata = { title: "Welcome" };

export default function WelcomePage() {
  return (
    <>
      <h1>Welcome</h1>
      <p className="lead">Your address is registered.</p>
    </>
  );
}
