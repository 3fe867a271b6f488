import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { clock } from '@log/core/extend';
import { maskSecrets } from '../delivery/secrets.ts';
import { codeOf, messageOf } from '../runtime/errors.ts';
import { AdaptiveTimeout } from '../transport/adaptive-timeout.ts';
import { denyIfUntrusted } from '../transport/classify.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import { type Answer, bytesOf, type Link, type LinkContext, type Packet } from '../transport/link.ts';

/** Where mails go. */
export interface MailDestination {
  /** The file of `nodemailer`. A bundle has none. */
  nodemailer: string | undefined;
  /** The options of nodemailer's SMTP transport. */
  transport: { auth?: object; socketTimeout: number };
  /** The options of nodemailer's token generator. */
  oauth2?: { user: string } | undefined;
}

/** RFC 5321, 4.5.3.2.6: the server is already delivering the mail, so giving up sooner makes a duplicate. */
const FINAL_REPLY_MS = 600_000;

/** The mail is delivered by then, so a server that does not answer QUIT must not hold up the next. */
const QUIT_REPLY_MS = 200;

type Callback<T> = (error?: Error | null, result?: T) => void;
type Envelope = { from: string | false; to: string[] };
type Address = { name: string; address: string };

interface SmtpError extends Error {
  responseCode?: number;
  response?: string;
  recipient?: string;
  rejectedErrors?: SmtpError[];
}

interface Connection extends EventEmitter {
  allowsAuth: boolean;
  connect(done: Callback<void>): void;
  login(auth: object, done: Callback<unknown>): void;
  send(envelope: Envelope, message: Readable, done: Callback<{ rejectedErrors?: SmtpError[] }>): void;
  quit(): void;
  close(): void;
}

interface TokenSource {
  accessToken: string | false;
  buildXOAuth2Token(): string;
}

/** The parts of nodemailer that are used here. */
export interface Nodemailer {
  SMTPConnection: new (options: object) => Connection;
  MailComposer: new (
    mail: object,
  ) => { compile(): { getEnvelope(): Envelope; createReadStream(): Readable } };
  XOAuth2: new (options: object) => TokenSource;
  addressparser(text: string, options: { flatten: true }): Address[];
}

/** A packet, which is JSON: the mail as nodemailer takes it. */
interface Mail {
  from: string;
  to: string[];
  /** Set when only these recipients still wait for it. */
  onlyFor?: string[];
}

/** SMTP, with a connection for each mail. Unless it is given a copy of nodemailer, it loads the installed one. */
export function openLink(
  { nodemailer: file, transport, oauth2 }: MailDestination,
  { warn }: LinkContext,
  copy?: Nodemailer,
): Link {
  const timeout = new AdaptiveTimeout(transport.socketTimeout);
  let nodemailer = copy;
  let socket: Socket | undefined;
  /** One serves every mail, since it keeps the access token. */
  let tokens: TokenSource | undefined;

  async function deliver(packets: Packet[]): Promise<Answer> {
    nodemailer ??= load(file);
    const { MailComposer, SMTPConnection, addressparser, XOAuth2 } = nodemailer;
    if (oauth2) tokens ??= new XOAuth2(oauth2);
    const { onlyFor, ...mail }: Mail = JSON.parse(bytesOf(packets).toString());
    // nodemailer takes a local address such as `postmaster` for a name without an address, and drops it.
    const parse = (text: string): Address[] =>
      addressparser(text, { flatten: true }).map((each) =>
        each.address ? each : { name: '', address: each.name },
      );
    const message = new MailComposer({
      ...mail,
      from: parse(mail.from)[0],
      to: mail.to.flatMap(parse),
      disableFileAccess: true,
      disableUrlAccess: true,
    }).compile();
    const { from, to } = message.getEnvelope();
    // nodemailer connects a socket that it is given, which leaves a way to drop the connection.
    socket = new (process.getBuiltinModule('node:net').Socket)().unref().setNoDelay(true);
    const connection = new SMTPConnection({
      ...transport,
      socket,
      connectionTimeout: FINAL_REPLY_MS,
      greetingTimeout: FINAL_REPLY_MS,
      socketTimeout: FINAL_REPLY_MS,
    });
    const refusals = await exchange(connection, { from, to: onlyFor ?? to }, message.createReadStream());
    const describe = ({ recipient, response }: SmtpError) => `the recipient ${recipient} (${response})`;
    for (const refusal of refusals.filter((each) => !isTemporary(each))) {
      warn(new DeliveryError(`the server refused ${describe(refusal)}`, { code: 'EENVELOPE' }));
    }
    const deferred = refusals.filter(isTemporary);
    if (deferred.length === 0) return;
    const remainder = JSON.stringify({ ...mail, onlyFor: deferred.map(({ recipient }) => recipient) });
    const reason = `the server deferred ${deferred.map(describe).join(', ')}`;
    return [new DeliveryError(reason, { kind: 'unavailable', code: 'EENVELOPE', remainder })];
  }

  function failLogin(error: SmtpError): never {
    // The handler masks the secrets in its options, and knows nothing of a token that was fetched.
    if (tokens?.accessToken)
      error.message = maskSecrets(error.message, [tokens.accessToken, tokens.buildXOAuth2Token()]);
    // Later logins would queue behind a request for a token that is never answered.
    if (!error.responseCode) tokens = undefined;
    throw error;
  }

  function destroy(): void {
    socket?.destroy();
  }

  /** Sends the mail, and returns the errors of the recipients that did not take it. */
  async function exchange(connection: Connection, envelope: Envelope, body: Readable): Promise<SmtpError[]> {
    const startedAt = clock.now();
    const auth = tokens
      ? { type: 'OAUTH2', method: 'XOAUTH2', user: oauth2?.user, oauth2: tokens }
      : transport.auth;
    let isBodySent = false;
    let cancelTimeout = (): void => {};
    const step = <T>(name: string, run: (done: Callback<T>) => void) =>
      new Promise<T | undefined>((resolve, reject) => {
        cancelTimeout();
        cancelTimeout = timeout.start(1, (ms) => reject(new Error(`no answer to ${name} in ${ms} ms`)));
        connection.on('error', reject);
        run((error, result) => (error ? reject(error) : resolve(result)));
      });
    body.once('end', () => {
      isBodySent = true;
      cancelTimeout();
      timeout.noteAnswer(startedAt);
    });
    try {
      await step('the connection', (done) => connection.connect(done));
      if (auth && !connection.allowsAuth) {
        const reason = 'the server offers no AUTH, so the credentials cannot be used';
        throw new DeliveryError(reason, { kind: 'denied', code: 'EAUTH' });
      }
      const login = tokens ? 'the login, or to the request for its token,' : 'the login';
      if (auth) await step(login, (done) => connection.login({ ...auth }, done)).catch(failLogin);
      const sent = await step<{ rejectedErrors?: SmtpError[] }>('the envelope', (done) =>
        connection.send(envelope, body, done),
      );
      cancelTimeout();
      await quit(connection);
      return sent?.rejectedErrors ?? [];
    } catch (error) {
      destroy();
      throw error instanceof DeliveryError ? error : classify(error as SmtpError, isBodySent);
    } finally {
      cancelTimeout();
      connection.close();
    }
  }

  return { deliver, destroy };
}

/** Says goodbye, as RFC 5321 asks. A failure here does not count against the mail. */
function quit(connection: Connection): Promise<void> {
  return new Promise((resolve) => {
    const timer = clock.setTimeout(resolve, QUIT_REPLY_MS);
    connection.once('end', () => {
      clock.clearTimeout(timer);
      resolve();
    });
    connection.quit();
  });
}

function load(file: string | undefined): Nodemailer {
  if (!file) throw new DeliveryError('mail needs the package nodemailer', { kind: 'denied' });
  const part = (name: string) => {
    const { createRequire } = process.getBuiltinModule('node:module');
    const exported = createRequire(file)(`nodemailer/lib/${name}`);
    return exported.default ?? exported;
  };
  return {
    SMTPConnection: part('smtp-connection'),
    MailComposer: part('mail-composer'),
    addressparser: part('addressparser'),
    XOAuth2: part('xoauth2'),
  };
}

/** In SMTP a reply in the 400s asks for another try, and one in the 500s is final. */
function isTemporary({ responseCode = 0 }: SmtpError): boolean {
  return responseCode >= 400 && responseCode < 500;
}

function classify(error: SmtpError, isBodySent: boolean): unknown {
  const code = codeOf(error);
  const as = (kind: DeliveryError['kind']) => new DeliveryError(messageOf(error), { kind, code });
  // After the body, the reply may be about this one mail.
  if (isTemporary(error) || error.rejectedErrors?.some(isTemporary))
    return as(isBodySent ? 'interrupted' : 'unavailable');
  if (code === 'EMESSAGE' || code === 'EENVELOPE')
    return as(error.responseCode === 530 ? 'denied' : 'rejected');
  if (code === 'EAUTH' || (error.responseCode ?? 0) >= 500) return as('denied');
  // With no reply to the body, the server may well have the mail.
  return isBodySent ? as('unanswered') : denyIfUntrusted(error);
}
