/** A GIF of one pixel whose canvas is `width` wide, by which a test tells pictures apart. */
export function picture(width: number) {
  const buffer = Buffer.from("R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw==", "base64");
  buffer.writeUInt16LE(width, 6);
  return { name: `${width}.gif`, mimeType: "image/gif", buffer };
}
