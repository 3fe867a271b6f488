// A signed message is: HMAC-SHA256 of the rest, the time in ms (8 bytes, big-endian), a nonce, the configuration.
const TIME_AT = 32;
const NONCE_AT = 40;
const BODY_AT = 56;
const MAX_AGE_MS = 30_000;
const MAX_AHEAD_MS = 2_000;

const crypto = (): typeof import('node:crypto') => process.getBuiltinModule('node:crypto');

/**
 * Signs a configuration for a listener that uses `hmacVerify(secret)`.
 * @example
 * const message = hmacSign(secret, JSON.stringify({ version: 1, incremental: true, root: { level: 10 } }));
 */
export function hmacSign(secret: string | Uint8Array, configuration: string | Uint8Array): Buffer {
  checkSecret(secret);
  const time = Buffer.alloc(NONCE_AT - TIME_AT);
  time.writeBigUInt64BE(BigInt(Date.now()));
  const signed = Buffer.concat([time, crypto().randomBytes(BODY_AT - NONCE_AT), Buffer.from(configuration)]);
  return Buffer.concat([signatureOf(secret, signed), signed]);
}

/**
 * A `verify` for `listen` that takes each message signed with `secret` once, and within 30 seconds.
 * @example
 * await listen({ port: 9030, verify: hmacVerify(secret) });
 */
export function hmacVerify(secret: string | Uint8Array): (message: Uint8Array) => Buffer | null {
  checkSecret(secret);
  const seen = new Map<string, number>();
  // Nonces are not remembered from before the start or past their age, so nothing that old may pass.
  // This never moves back, even if the clock does.
  let oldest = Date.now();
  return (bytes) => {
    const message = Buffer.from(bytes);
    if (message.length < BODY_AT) return null;
    if (
      !crypto().timingSafeEqual(message.subarray(0, TIME_AT), signatureOf(secret, message.subarray(TIME_AT)))
    )
      return null;
    const now = Date.now();
    oldest = Math.max(oldest, now - MAX_AGE_MS);
    for (const [nonce, time] of seen) {
      if (time >= oldest) break;
      seen.delete(nonce);
    }
    const time = Number(message.readBigUInt64BE(TIME_AT));
    const nonce = message.toString('hex', NONCE_AT, BODY_AT);
    if (time < oldest || time > now + MAX_AHEAD_MS || seen.has(nonce)) return null;
    seen.set(nonce, time);
    return message.subarray(BODY_AT);
  };
}

function signatureOf(secret: string | Uint8Array, bytes: Buffer): Buffer {
  return crypto().createHmac('sha256', secret).update(bytes).digest();
}

function checkSecret(secret: string | Uint8Array): void {
  if (!secret?.length) throw new TypeError('the HMAC secret is empty or missing');
}
