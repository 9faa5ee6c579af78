import { Button } from "formstead";
import Link from "next/link";

export default function HomePage() {
  return (
    <>
      <h1>Forms that work before scripts load</h1>
      <p className="lead">
        Each form has one Zod schema, which the browser and a server action share. Try them with
        JavaScript off as well.
      </p>
      <div className="actions">
        <Button asChild>
          <Link href="/sign-up">Create an account</Link>
        </Button>
        <Button asChild variant="outline">
          <Link href="/contact">Write to us</Link>
        </Button>
      </div>
    </>
  );
}
