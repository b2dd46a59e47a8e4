import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";

export const CLIENT_SECRET = "the-clients-secret-0123456789";

/** A real OpenID provider on loopback. Whoever is `atTheKeyboard` signs in and consents at once. */
export async function startIdentityProvider(publicUrl: string) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const atTheKeyboard = { sub: "", email: "", email_verified: true };
  const provider = new Provider(issuer, {
    clients: [{ client_id: "leaveplan", client_secret: CLIENT_SECRET, redirect_uris: [`${publicUrl}/me/signed-on`] }],
    claims: { email: ["email", "email_verified"] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    cookies: { keys: ["for tests"] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, accountId) => ({ accountId, claims: () => ({ ...atTheKeyboard }) }),
  });
  const serve = provider.callback();
  server.on("request", async (request, response) => {
    if (!request.url!.startsWith("/interaction/")) return serve(request, response);
    const grant = new provider.Grant({ accountId: atTheKeyboard.sub, clientId: "leaveplan" });
    grant.addOIDCScope("openid email");
    const result = { login: { accountId: atTheKeyboard.sub }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });

  /** Follows its redirects as a browser would, and gives the query with which it sends the browser back. */
  async function visit(url: string, account: Partial<typeof atTheKeyboard>) {
    Object.assign(atTheKeyboard, { email_verified: true }, account);
    const cookies: string[] = [];
    let next = new URL(url);
    while (next.origin === issuer) {
      const { headers } = await fetch(next, { redirect: "manual", headers: { Cookie: cookies.join("; ") } });
      cookies.push(...headers.getSetCookie().map((cookie) => cookie.split(";")[0]));
      if (!headers.has("location")) throw new Error(`the provider stopped at ${next.pathname}`);
      next = new URL(headers.get("location")!, issuer);
    }
    return next.search;
  }

  return {
    variables: {
      LEAVEPLAN_OIDC_ISSUER: issuer,
      LEAVEPLAN_OIDC_CLIENT_ID: "leaveplan",
      LEAVEPLAN_OIDC_CLIENT_SECRET: CLIENT_SECRET,
    },
    atTheKeyboard,
    visit,
    stop: () => void server.close().closeAllConnections(),
  };
}
