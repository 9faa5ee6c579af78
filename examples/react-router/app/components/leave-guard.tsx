import { useFormLeaveGuard } from "formstead";
import { useEffect } from "react";
import { useBlocker } from "react-router";

/** Asks before the router leaves unsaved edits: by a link, by Back, or by `navigate()`. */
export function LeaveGuard() {
  const { shouldBlock, message } = useFormLeaveGuard({ links: false });
  const blocker = useBlocker(shouldBlock);

  useEffect(() => {
    if (blocker.state !== "blocked") return;
    // After a blocked Back, the router first has to undo the browser's step.
    const timer = setTimeout(() => (confirm(message) ? blocker.proceed() : blocker.reset()));
    return () => clearTimeout(timer);
  }, [blocker, message]);
  return null;
}
