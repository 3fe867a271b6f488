// The build makes this a file of its own, so that the copy of nodemailer stays out of the main one.
export { default as bundledScript } from './bundled-mail-link.ts?inlined';
