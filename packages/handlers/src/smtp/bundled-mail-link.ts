// The mail link of a bundled program. There nodemailer is no file that a thread could load, so this script
// carries the copy that the package was built with.
import addressparser from 'nodemailer/lib/addressparser';
import MailComposer from 'nodemailer/lib/mail-composer';
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import XOAuth2 from 'nodemailer/lib/xoauth2';
import type { Link, LinkContext } from '../transport/link.ts';
import { type MailDestination, type Nodemailer, openLink as openMailLink } from './mail-link.ts';

const nodemailer = { addressparser, MailComposer, SMTPConnection, XOAuth2 } as unknown as Nodemailer;

/** The link for a mail server. */
export function openLink(destination: MailDestination, context: LinkContext): Link {
  return openMailLink(destination, context, nodemailer);
}
