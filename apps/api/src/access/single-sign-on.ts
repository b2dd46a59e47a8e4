import { mailboxOf, type SignOnFlow } from "@leaveplan/domain/leave-year";
import { message } from "@leaveplan/messages";
import type { Configuration } from "openid-client";
import type { ApiContext } from "../context.ts";
import { HttpError } from "../http/problems.ts";

const TIMEOUT_SECONDS = 10;
const DISCOVERY_KEPT_MS = 60 * 60_000;

export interface Identity {
  /** The issuer and the subject. */
  identity: string;
  verifiedMailbox: string | null;
}

/** OpenID Connect with PKCE. The page keeps the flow's secrets, so any API can finish what another began. */
export class SingleSignOn {
  readonly #context: ApiContext;
  #discovered?: { configuration: Configuration; at: number };

  constructor(context: ApiContext) {
    this.#context = context;
  }

  async begin(redirectUri: string): Promise<{ url: string; flow: SignOnFlow }> {
    const [client, configuration] = await Promise.all([import("openid-client"), this.#configuration()]);
    const flow = {
      state: client.randomState(),
      nonce: client.randomNonce(),
      verifier: client.randomPKCECodeVerifier(),
    };
    const url = client.buildAuthorizationUrl(configuration, {
      redirect_uri: redirectUri,
      scope: "openid email",
      state: flow.state,
      nonce: flow.nonce,
      code_challenge: await client.calculatePKCECodeChallenge(flow.verifier),
      code_challenge_method: "S256",
    });
    return { url: url.href, flow };
  }

  /** `query` is that of the address to which the provider sent the browser back. Undefined if it proves nothing. */
  async finish(redirectUri: string, query: string, flow: SignOnFlow): Promise<Identity | undefined> {
    const [client, configuration] = await Promise.all([import("openid-client"), this.#configuration()]);
    try {
      const callback = Object.assign(new URL(redirectUri), { search: query });
      const checks = { pkceCodeVerifier: flow.verifier, expectedState: flow.state, expectedNonce: flow.nonce };
      const tokens = await client.authorizationCodeGrant(configuration, callback, checks);
      const claims = tokens.claims()!;
      const asksAgain = claims.email === undefined && configuration.serverMetadata().userinfo_endpoint;
      const { email, email_verified: isVerified } = asksAgain
        ? await client.fetchUserInfo(configuration, tokens.access_token, claims.sub)
        : claims;
      const verifiedMailbox = isVerified === true && typeof email === "string" ? mailboxOf(email) : null;
      return { identity: JSON.stringify([claims.iss, claims.sub]), verifiedMailbox };
    } catch (error) {
      this.#context.log.warn({ error }, "a single sign-on failed");
      return undefined;
    }
  }

  async #configuration(): Promise<Configuration> {
    const {
      LEAVEPLAN_OIDC_ISSUER: issuer,
      LEAVEPLAN_OIDC_CLIENT_ID: id,
      LEAVEPLAN_OIDC_CLIENT_SECRET: secret,
    } = this.#context.environment;
    if (!issuer || !id) throw new HttpError("not-found", message("staff.refused.noSingleSignOn"));
    if (this.#discovered && Date.now() - this.#discovered.at < DISCOVERY_KEPT_MS) return this.#discovered.configuration;
    const client = await import("openid-client");
    const options = {
      timeout: TIMEOUT_SECONDS,
      execute: issuer.startsWith("http:") ? [client.allowInsecureRequests] : [],
    };
    try {
      // Every provider must take a secret in the header; only some take it in the body.
      const configuration = await client.discovery(
        new URL(issuer),
        id,
        undefined,
        secret ? client.ClientSecretBasic(secret) : client.None(),
        options,
      );
      this.#discovered = { configuration, at: Date.now() };
      return configuration;
    } catch (error) {
      this.#context.log.warn({ error }, "cannot reach the identity provider");
      throw new HttpError("unavailable", message("staff.refused.noSingleSignOn"));
    }
  }
}
