import { Anchor, Button, List, Paper, Title } from "@mantine/core";
import { useFormErrorSummary, useFormSubmit, type FormSubmitProps } from "formstead/core";

/** Lists the errors after a failed submit, and takes focus. */
export function ErrorSummary() {
  const { entries, summaryProps, headingProps, listProps } = useFormErrorSummary();
  if (entries.length === 0) return null;

  return (
    <Paper {...summaryProps} withBorder p="md">
      <Title {...headingProps} order={2} size="h4" mb="xs" />
      <List {...listProps}>
        {entries.map(({ key, message, linkProps }) => (
          <List.Item key={key}>
            {linkProps ? <Anchor {...linkProps}>{message}</Anchor> : message}
          </List.Item>
        ))}
      </List>
    </Paper>
  );
}

export function SubmitButton(props: Omit<FormSubmitProps, "asChild">) {
  const { buttonProps, statusProps } = useFormSubmit(props);

  return (
    <>
      <Button {...buttonProps} size="md" />
      <span {...statusProps} />
    </>
  );
}
