import type { ConnectionOptions } from 'node:tls';
import type { LogRecord, OptionSpecs } from '@log/core';
import { readOptions } from '@log/core/extend';
import { base64, checkCredentials, checkHostAndPort, isLoopback, showAddress } from '../delivery/address.ts';
import { NetworkHandler, type NetworkHandlerOptions } from '../delivery/network-handler.ts';
import { messageOf } from '../runtime/errors.ts';
import { findPackage } from '../runtime/find-package.ts';
import { fs } from '../runtime/fs.ts';
import { withFieldError } from '../socket/field-error.ts';
import { type Transport, transportOf } from '../transport/link.ts';
import { bundledScript } from './bundled-mail.ts';
import { openLink } from './mail-link.ts';
import linkScript from './mail-link.ts?inlined';
import { subjectHeader } from './subject.ts';

/** The options of an SMTPHandler. */
export interface SMTPHandlerOptions extends NetworkHandlerOptions {
  /** A host, on port 25, or `[host, port]`. */
  mailhost: string | readonly [string, number];
  fromaddr: string;
  toaddrs: string | readonly string[];
  subject: string;
  /** `[username, password]`. */
  credentials?: readonly [string, string] | null | undefined;
  /** Logs in with OAuth 2, in place of `credentials`. These are nodemailer's settings, such as `refreshToken`. */
  oauth2?: { readonly user: string; readonly [setting: string]: unknown } | null | undefined;
  /** The name that this machine gives in EHLO. Its host name by default. */
  localHostname?: string | null | undefined;
  /**
   * `[]`, `[keyfile]` or `[keyfile, certfile]` requires STARTTLS and checks the certificate, and false means no TLS.
   * Unset, it is `[]` if `credentials` or `oauth2` go to another machine, and otherwise false.
   */
  secure?: readonly (string | null)[] | false | null | undefined;
  /** Seconds to wait for the server at each step before the mail is sent. 5 by default. */
  timeout?: number | undefined;
  /** More options for `tls.connect`, such as `ca`. They need `secure`. */
  tls?: ConnectionOptions | undefined;
}

/**
 * Sends each record as a mail.
 *
 * @example
 * new SMTPHandler({ mailhost: 'localhost', fromaddr: 'shop', toaddrs: 'ops', subject: 'Shop', level: 'ERROR' });
 */
export class SMTPHandler extends NetworkHandler {
  static override name = 'SMTPHandler';
  static override parameters: readonly string[] = [
    'mailhost',
    'fromaddr',
    'toaddrs',
    'subject',
    'credentials',
    'secure',
    'timeout',
  ];
  static override optionSpecs: OptionSpecs = {
    mailhost: { type: ['string', 'array'], required: true },
    fromaddr: { type: 'string', required: true },
    toaddrs: { type: ['string', 'array'], required: true },
    subject: { type: 'string', required: true },
    credentials: { type: 'array', secret: true },
    oauth2: { type: 'object', secret: true },
    localHostname: { type: 'string' },
    secure: { type: ['array', 'boolean'] },
    timeout: { type: 'number', min: 0.001, max: 86_400 },
    tls: { type: 'object', secret: true },
  };

  static checkOptions(options: SMTPHandlerOptions): void {
    const { mailhost, fromaddr, toaddrs, credentials, oauth2, localHostname, secure, tls } = options;
    if (Array.isArray(mailhost)) checkHostAndPort('SMTPHandler: mailhost', mailhost);
    else if (/^$|^[^:]*:\d+$/.test(String(mailhost)))
      throw new TypeError('SMTPHandler: mailhost must be a host or [host, port]');
    for (const [name, list] of Object.entries({ fromaddr: [fromaddr], toaddrs: [toaddrs].flat() })) {
      if (
        list.length === 0 ||
        list.some((address) => typeof address !== 'string' || /^\s*$|[\0-\x1f]/.test(address))
      ) {
        throw new TypeError(`SMTPHandler: ${name} needs an address, with no line break in it`);
      }
    }
    checkCredentials('SMTPHandler: credentials', credentials);
    if (
      oauth2 &&
      (credentials || !oauth2.user || Object.values(oauth2).some((each) => typeof each === 'function'))
    )
      throw new TypeError(
        'SMTPHandler: oauth2 needs a user, can hold no function, and takes the place of credentials',
      );
    if (localHostname != null && !/^[!-~]+$/.test(localHostname))
      throw new TypeError('SMTPHandler: localHostname must be a host name, or an address in brackets');
    const isFile = (file: unknown): boolean => file === null || typeof file === 'string';
    if (secure && !(Array.isArray(secure) && secure.length <= 2 && secure.every(isFile))) {
      throw new TypeError('SMTPHandler: secure must be [], [keyfile], [keyfile, certfile] or false');
    }
    if (tls && !secureOf(options)) throw new TypeError('SMTPHandler: tls needs secure, such as secure: []');
  }

  readonly mailhost: string;
  /** Null stands for 25. */
  readonly mailport: number | null;
  fromaddr: string;
  toaddrs: string[];
  subject: string;
  readonly username: string | null;
  /** Null if no TLS is used. */
  readonly secure: readonly (string | null)[] | null;
  readonly timeout: number;
  readonly #password: string;
  readonly #oauth2: SMTPHandlerOptions['oauth2'];
  readonly #localHostname: string | null | undefined;
  readonly #tls: ConnectionOptions;

  constructor(options: SMTPHandlerOptions);
  constructor(...args: unknown[]) {
    const options = readOptions<SMTPHandlerOptions>(SMTPHandler, new.target, args);
    const tls = { ...clientCertificate(options.secure || []), ...options.tls };
    super(options);
    const { mailhost, credentials } = options;
    this.mailhost = typeof mailhost === 'string' ? mailhost : mailhost[0];
    this.mailport = typeof mailhost === 'string' ? null : mailhost[1];
    this.fromaddr = options.fromaddr;
    this.toaddrs = [options.toaddrs].flat();
    this.subject = options.subject;
    this.username = credentials?.[0] ?? null;
    this.secure = secureOf(options);
    this.timeout = options.timeout ?? 5;
    this.#password = credentials?.[1] ?? '';
    this.#oauth2 = options.oauth2 && { ...options.oauth2 };
    this.#localHostname = options.localHostname;
    this.#tls = tls;
  }

  /** The subject of a record's mail. Whatever it returns is put on one line. */
  getSubject(_record: LogRecord): string {
    return this.subject;
  }

  override emit(record: LogRecord): void {
    const text = withFieldError(this.format(record), record);
    const mail = {
      from: this.fromaddr,
      to: this.toaddrs,
      subject: subjectHeader(String(this.getSubject(record))),
      date: new Date().toUTCString().replace('GMT', '+0000'),
      // Fixed now, so that a mail that arrives twice can be known for the same one.
      messageId: `<${process.getBuiltinModule('node:crypto').randomUUID()}@${/@([\w.-]+)/.exec(this.fromaddr)?.[1] ?? 'localhost'}>`,
      text: `${text}\n`,
    };
    this.enqueue(JSON.stringify(mail));
  }

  override describeOutput(): string {
    return `smtp ${showAddress(this.mailhost, this.mailport ?? 25)}`;
  }

  protected override spoolKind(): string {
    return 'mail';
  }

  /** @internal */
  protected override _transport(): Transport {
    const timeoutMs = 1000 * this.timeout;
    const transport = {
      host: this.mailhost,
      port: this.mailport ?? 25,
      name: this.#localHostname ?? ownHostname(),
      // Port 465 speaks TLS from its first byte, and has no STARTTLS.
      secure: this.secure !== null && this.mailport === 465,
      requireTLS: this.secure !== null,
      ignoreTLS: this.secure === null,
      tls: this.#tls,
      auth: this.username ? { user: this.username, pass: this.#password } : undefined,
      socketTimeout: timeoutMs,
      dnsTimeout: timeoutMs,
    };
    const nodemailer = findPackage('nodemailer');
    const script = nodemailer ? linkScript() : bundledScript();
    return {
      ...transportOf(
        this.describeOutput(),
        { nodemailer, transport, oauth2: this.#oauth2 ?? undefined },
        openLink,
        script,
      ),
      isSlow: true,
    };
  }

  protected override secrets(): string[] {
    const password = this.#password;
    if (password) return [password, base64(password), base64(`\0${this.username}\0${password}`)];
    const { user, accessToken, refreshToken, clientSecret, privateKey } = this.#oauth2 ?? { user: '' };
    const login = accessToken && base64(`user=${user}\x01auth=Bearer ${accessToken}\x01\x01`);
    return [login, accessToken, refreshToken, clientSecret, privateKey].filter(
      (each): each is string => typeof each === 'string' && each !== '',
    );
  }
}

/** For a name with no dot, nodemailer would say `[127.0.0.1]`, which some relays refuse. It handles the others. */
function ownHostname(): string | undefined {
  const name = process.getBuiltinModule('node:os').hostname();
  return /^[\w-]+$/.test(name) ? name : undefined;
}

/** A password leaves this machine in clear text only if `secure` is false. */
function secureOf({ mailhost, credentials, oauth2, secure }: SMTPHandlerOptions): SMTPHandler['secure'] {
  if (secure != null) return secure || null;
  const host = typeof mailhost === 'string' ? mailhost : mailhost[0];
  return (credentials?.[0] || oauth2) && !isLoopback(host) ? [] : null;
}

function clientCertificate([keyfile, certfile]: readonly (string | null)[]): ConnectionOptions {
  const [key, cert] = [keyfile ?? certfile, certfile ?? keyfile];
  try {
    return key && cert ? { key: fs.readFileSync(key, 'utf8'), cert: fs.readFileSync(cert, 'utf8') } : {};
  } catch (error) {
    throw new Error(`SMTPHandler: secure names a file that cannot be read: ${messageOf(error)}`);
  }
}
