// The table of rules: the rows that always run, and those that each preset adds. Each part is a function, so that
// a bundle has only the parts that it uses. docs/secrets.md lists them for users.
import { decoded, escapeStarts } from './decoded.ts';
import { matches, pairs, placeOfPair } from './finders.ts';
import { boundParameters, holdsSecretParameters, typedInputs } from './library-errors.ts';
import { isLongText, isText, namedBeside } from './name-tests.ts';
import { CARD, emailPattern, ibanPattern, isCard, isEmail, isIban, isPhone, PHONE } from './personal-data.ts';
import { isBasicCredential, isCredential, isOAuthCode, isRandomWord, placeOfProse } from './prose.ts';
import { type Finder, JSON_TEXT, KEY, PAIR, PROSE, QUERY, type Rule } from './rule.ts';

/** Where a name gives away a value beside it, whichever rules say what a secret's name is. */
export const namedValueRules = (): Rule[] => [
  { name: /^value$/, reach: KEY, takes: namedBeside },
  {
    afterName: `="'[]%`,
    find: pairs(/=(?<=([\w.%[\]-]{1,64})["']?=)/g, placeOfPair),
  },
  {
    // JSON, JSON inside JSON, and objects as Node and Python print them.
    afterName: `:"'\\[]`,
    find: pairs(
      /:(?<=(?:(?=[\w$ .[\]-]{1,64}\\{0,7}["'])|[{,]\s{0,64})([\w$.-][\w .[\]-]{0,63})(?:(\\{0,7}["']) ?|(?<! )):)\s{0,64}(?=\\*["'`]|[\d[{-]|(?<=":)\w)/g,
      () => JSON_TEXT,
    ),
  },
  {
    afterName: ':',
    find: matches(/\r\n([\w-]+): ([^\r\n]+)/g, (value, { 1: name }, rules) => rules.hides(name, value)),
  },
];

// The second form is a password with a slash that was not escaped. Digits after the colon are a port.
// Some JSON writers put a backslash before each slash.
export const urlPasswordRule = (): Rule => ({
  hints: '://|:\\/',
  find: matches(/:\\?\/\\?\/[^\s/:?#"[]*:(?!\d+\\?[/?#])([^\s/"]+|[^\s@"]{1,256})(?=@(?!sha256:))/g),
});

/** What is almost never anything but a secret. */
export const defaultRules = (): Rule[] => [
  {
    name: /(pass(word|wd|phrase)|secret|(api|private|secret(access)?)key|(access|refresh|\bid ?|auth|api|session|[cx]srf)token)$/,
    endings: 'word wd phrase secret key token',
    reach: PAIR,
    takes: isText,
  },
  {
    name: /(^|\.)((proxy ?)?authorization|(set ?)?cookie)$/,
    endings: 'zation cookie',
    reach: JSON_TEXT,
    takes: isText,
  },
  { name: /(^|\.)(token|jwt)$/, endings: 'jwt', reach: QUERY, takes: isLongText },
  urlPasswordRule(),
  {
    hints: 'bearer|n: basic',
    // Neither a word of a sentence, nor a challenge's parameter such as `realm="shop"`.
    find: matches(
      /(?:bearer|authorization: basic)(?: +|%20)([\w~+/.|:%-]{5,}[\w~+/]=*)/gi,
      (found) => !/^([A-Z]?[a-z]{1,15}|[A-Z]{1,15}|([Tt]oken|[Aa]uth)\D*|[a-z_]+=)$/.test(found),
    ),
  },
  {
    hints: 'private key',
    // A key that is cut off has no last line, but nor has a sentence about the first.
    find: matches(
      /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?![A-Z ]*-+\W{0,2} [a-z]{1,12} )[\s\S]*?(?:-----END [A-Z\d ]{1,50}-----|$)/g,
    ),
  },
  {
    // GitHub, npm, Stripe, AWS, Google, GitLab, Slack, OpenAI, Anthropic and SendGrid.
    hints: 'ghp_|gho_|ghu_|ghs_|ghr_|_pat_|npm_|k_live|k_test|whsec|akia|asia|aiza|glpat|xox|xapp-|sk-|sg.',
    find: matches(
      /(?<![a-zA-Z\d](?<!\\[nt]|%..))(?:(?:gh[pousr]|npm)_[a-zA-Z\d]{36,}|github_pat_\w{82}|(?:[sr]k_(?:live|test)|whsec)_[a-zA-Z\d]{24,}|A[KS]IA[A-Z\d]{16}\b|AIza[\w-]{35}|(?:glpat|xox[abeprs]|xapp|sk-(?:proj|svcacct|ant))-[\w-]{20,}|SG\.[\w-]{22}\.[\w-]{43})/g,
    ),
  },
  {
    // The webhooks of Slack, Discord and Telegram.
    hints: '/services/t|/triggers/|/webhooks/|/bot',
    find: matches(
      /\/(?:(?:services|triggers)\/[TE][A-Z\d]+\/[B\d][A-Z\d]+\/|api(?:\/v\d+)?\/webhooks\/\d{17,}\/|bot\d+:)([\w-]{24,})/g,
    ),
  },
];

const isAnyValue = (value: unknown): boolean => value !== null && value !== '' && typeof value !== 'boolean';
const isAnyBut = (plain: RegExp) => (value: unknown) =>
  isAnyValue(value) && !(typeof value === 'string' && plain.test(value));

/** The `secrets` preset adds these to the default's. */
export const secretsRules = (): Rule[] => [
  {
    // A parser has start and end tokens, which a GraphQL error holds for its whole query.
    name: /(passw(or)?ds?(hash|digest|confirm|confirmation|\d)?|passphrase|passcode|(db|database|mysql|redis|mail|smtp|ftp|proxy|admin|user)pass|secrets?|(?<!^(start|end|cancel|cancellation) ?)token|(access|refresh|api|auth)tokens|authorization|auth(orization)?header|cookies?|(api|access|secret|private|signing|encryption|license|account|master|subscription)keys?|secretkeybase|sessionid|connectionstring|\b(auth|jwt|otp|cvv|cvc|signature)|^sig)$/,
    endings: `words wds hash digest confirm mation code pass secrets tokens header cookies keys base id string auth otp cvv cvc signature sig ${Array.from({ length: 10 }, (_, digit) => `d${digit}`).join(' ')}`,
    reach: PROSE,
    takes: isAnyValue,
  },
  {
    name: /\b(?<!\b(first|second|third|last|next|final|single|multi|render|boarding|season|low|high|tests?|should|must) )pass$/,
    reach: PROSE,
    takes: isAnyValue,
  },
  // These are also an option of `fetch`, and the working directory.
  {
    name: /credentials?$/,
    endings: 'tial tials',
    reach: PROSE,
    takes: isAnyBut(/^(include|omit|same-origin)$/),
  },
  { name: /\bpwd$/, reach: PROSE, takes: isAnyBut(/^(~?\/|[A-Z]:\\)[\w ./\\@-]*$/) },
  {
    name: /^code$/,
    reach: KEY,
    takes: (value, holder) => typeof value === 'string' && isRandomWord(value) && 'state' in Object(holder),
  },
  { hints: 'code=', find: matches(/(?<![^?&#])code=([^\s&#"'\\]{6,})/g, isOAuthCode) },
  { name: /^(params|parameters|bindings|input|received)$/, reach: KEY, takes: holdsSecretParameters },
  { hints: '\nparams: ', find: boundParameters },
  { hints: 'input"|input\\', find: typedInputs },
  {
    afterName: `:="'\\ \t[]%`,
    find: pairs(
      /(?<![\w.%[\]-])((?:\w{1,16} (?=key\b))?[\w.%[\]-]+)(\\{0,7}["'])?(?:[ \t]{0,8}:\s{0,64}|(?<=["']) ?=> ?|=|[ \t]{1,32}=(?![=>])[ \t]{0,32})/gi,
      placeOfProse,
    ),
  },
  {
    afterName: '"\\',
    find: pairs(
      /"(?:name|key)\\*": ?\\*"([\w .-]{1,64})(\\{0,7}"),\s{0,64}\\*"value\\*": ?/gi,
      () => JSON_TEXT,
    ),
  },
  { afterName: ' ', find: pairs(/(?<!\S)--([\w-]{1,64}) +(?!-)/g, () => PROSE) },
  {
    afterName: ': ',
    find: matches(/(?<![:/\\]\w{0,20})(?:authorization|cookie) ?: *(?![\s"'`[{]|\\["'])([^\r\n]+)/gi),
  },
  {
    afterName: '> ',
    find: matches(
      /<(?:[\w-]{1,64}:)?([\w.-]{1,64})(?:\s[^<>]{0,256})?>(<!\[CDATA\[.{0,4096}?]]>|[^<]+)(?=<\/)/gs,
      (value, { 1: name }, rules) => rules.hides(name, value.trim() || null, undefined, PROSE),
    ),
  },
  { hints: 'bearer', find: matches(/\bbearer +([\w~+/.=-](?:[\w~+/.=|:%-]*[\w~+/.=-])?)/gi, isCredential) },
  { hints: 'basic ', find: matches(/\bbasic +([\w+/]{4,}=*)/gi, isBasicCredential) },
  { hints: 'eyj', find: matches(/(?<![\w-](?<!\\[nt]))eyJ[\w-]{5,}\.[\w-]*\.[\w.-]*/g) },
  // A user's name that is too long for a person's, as git hosts and Sentry take a token.
  { hints: '://', find: matches(/:\/\/(?=[a-z_-]{0,256}\d)([\w-]{20,256})(?=@)/gi) },
  {
    // The best-known tokens, also when they have been cut short.
    hints: 'ghp_|gho_|ghu_|ghs_|ghr_|_pat_|k_live|k_test|akia',
    find: matches(/\b(?:(?:gh[pousr]|github_pat|[sr]k_(?:live|test))_\w{8,}|AKIA[A-Za-z\d]{8,})/g),
  },
];

/** Both presets look into text that is percent-encoded, escaped or coloured. */
export const decodingRule = (): Rule => ({ hints: escapeStarts(), find: decoded });

/** The `personal` preset. `named` may give what a finder has found a pseudonym. */
export const personalRules = (named: (kind: string, find: Finder) => Finder): Rule[] => [
  { find: named('email', matches(emailPattern(), isEmail)) },
  { find: named('card', matches(CARD, isCard)) },
  { find: named('iban', matches(ibanPattern(), isIban)) },
  { find: named('phone', matches(PHONE, isPhone)) },
];
