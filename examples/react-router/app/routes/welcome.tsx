import { Button } from "formstead";
import { Link } from "react-router";
import { Page } from "../components/page";

export default function Welcome() {
  return (
    <Page title="Welcome" lead="Your address is registered.">
      <Button asChild variant="outline" className="justify-self-start">
        <Link to="/people">See who is here</Link>
      </Button>
    </Page>
  );
}
