import "@mantine/core/styles.css";
import { Container, MantineProvider, Title } from "@mantine/core";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { BookingForm } from "./booking-form";

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <MantineProvider>
      <Container component="main" size="xs" py="xl">
        <Title mb="md">Book a table</Title>
        <BookingForm />
      </Container>
    </MantineProvider>
  </StrictMode>,
);
