import { index, route, type RouteConfig } from "@react-router/dev/routes";

export default [
  index("routes/notes.tsx"),
  route("notes/new", "routes/new-note.tsx"),
  route("notes/:id", "routes/edit-note.tsx"),
  route("images/:id", "routes/image.ts"),
  route("people", "routes/people.tsx"),
  route("people/search", "routes/search-people.ts"),
  route("people/:id", "routes/edit-person.tsx"),
  route("sign-up", "routes/sign-up.tsx"),
  route("welcome", "routes/welcome.tsx"),
  route("contact", "routes/contact.tsx"),
] satisfies RouteConfig;
