import { randomBytes, scrypt } from "node:crypto";

const COST = { N: 2 ** 14, r: 8, p: 5 };

/** The hash comes with its cost and salt, which a sign-in form would need to check it. */
export function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  return new Promise((resolve, reject) =>
    scrypt(password.normalize("NFKC"), salt, 32, COST, (error, key) => {
      if (error) reject(error);
      else resolve(["scrypt", COST.N, COST.r, COST.p, salt, key.toString("hex")].join("$"));
    }),
  );
}
