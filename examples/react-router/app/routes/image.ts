import { data } from "react-router";
import { db } from "../lib/db.server";
import type { Route } from "./+types/image";

export async function loader({ params }: Route.LoaderArgs) {
  const image = await db.image.findUnique({ where: { id: params.id } });
  if (!image) throw data(null, { status: 404 });
  return new Response(image.bytes, {
    headers: {
      "Cache-Control": "private, max-age=31536000, immutable",
      "Content-Type": image.contentType,
      // The type is the uploader's word for it, so the browser must not guess at another.
      "X-Content-Type-Options": "nosniff",
    },
  });
}
