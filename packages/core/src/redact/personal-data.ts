// What the `personal` preset takes for an e-mail address, a card number, an IBAN or a phone number.

// It does not start inside an escape or a colour. A letter that is not ASCII may still be percent-encoded.
export function emailPattern(): RegExp {
  const source = String.raw`(?<![\p{L}\d_%+-]|\\(?=[nrtux])|(?:\x1b|1b)\[(?:[\d;]{0,32};)?)(?![.'])(?:[\p{L}\d_.'+-]|%[89A-Fa-f][\dA-Fa-f]){1,64}@(?:[\p{L}\d-]{1,63}\.){1,8}\p{L}{2,24}(?![\p{L}\d])`;
  return new RegExp(source, 'gu');
}

/** A package's version, an image's scale, a place in a browser's stack, a systemd unit, and a git remote. */
const NO_ADDRESS = /@(v?\d+\.\d|\dx\.)|\.([cm]?js|[jt]sx?|service)$|^git@/;

export function isEmail(found: string, { index, input }: RegExpExecArray): boolean {
  // In `postgres://kim:x@db.example`, the host is no address, but a user who signs in with one has a colon after it.
  const isInUrl = /:\/\/[^\s/?#"]*$/.test(input.slice(Math.max(0, index - 128), index));
  const isUser = /^:[^\s/]*@/.test(input.slice(index + found.length, index + found.length + 128));
  return !NO_ADDRESS.test(found) && (!isInUrl || isUser);
}

// Sixteen digits, or the fifteen and fourteen of American Express and Diners. Other lengths are far more often
// ids or times.
export const CARD =
  /(?<!\w|\d[.-])(?:[2-6]\d{15}|3\d{13,14}|[2-6]\d{3}(?:[ +-]\d{4}){3}|3\d{3}[ +-]\d{6}[ +-]\d{4,5})(?!\w|[.-]\d)/g;
const ISSUERS = /^((4|5[0-8]|2[2-7]|35|6)\d+|3[47]\d{13}|3[0689]\d{12})$/;

/** Whether the digits start as an issuer's do, and pass the Luhn check. */
export function isCard(found: string): boolean {
  const digits = found.replace(/\D/g, '');
  const sum = [...digits].reverse().reduce((total, digit, i) => {
    const value = Number(digit) * (1 + (i % 2));
    return total + (value > 9 ? value - 9 : value);
  }, 0);
  return sum % 10 === 0 && ISSUERS.test(digits);
}

/** The countries of the IBAN registry, by the length of their numbers. */
const IBAN_COUNTRIES = {
  15: 'NO',
  16: 'BE',
  18: 'DK|FI|FK|FO|GL|NL|SD',
  19: 'MK|SI',
  20: 'AT|BA|EE|KZ|LT|LU|MN|XK',
  21: 'CH|HR|LI|LV',
  22: 'BG|BH|CR|DE|GB|GE|IE|ME|RS|VA',
  23: 'AE|GI|IL|IQ|OM|SO|TL',
  24: 'AD|CZ|ES|MD|PK|RO|SA|SE|SK|TN|VG',
  25: 'LY|PT|ST',
  26: 'IS|TR',
  27: 'BI|DJ|FR|GR|IT|MC|MR|SM',
  28: 'AL|AZ|BY|CY|DO|GT|HN|HU|LB|NI|PL|SV',
  29: 'BR|EG|PS|QA|UA',
  30: 'JO|KW|MU|YE',
  31: 'MT|SC',
  32: 'LC',
  33: 'RU',
};

export function ibanPattern(): RegExp {
  const forms = Object.entries(IBAN_COUNTRIES).map(
    ([length, countries]) => String.raw`(?:${countries})\d\d(?:[ +-]?[a-z\d]){${Number(length) - 4}}`,
  );
  return new RegExp(String.raw`\b(?=\w\w\d\d)(?:${forms.join('|')})\b`, 'gi');
}

/** Whether the check digits are right. One word in lower-case hexadecimal is an id. */
export function isIban(found: string): boolean {
  const characters = [...(found.slice(4) + found.slice(0, 4)).replace(/\W/g, '')];
  const remainder = characters.reduce((rest, each) => Number(`${rest}${Number.parseInt(each, 36)}`) % 97, 0);
  return remainder === 1 && !/^[a-f\d]{4,}[a-f][a-f\d]*$/.test(found);
}

// North America's numbers have ten digits, so one that follows is not taken along.
// After a time, the plus starts a zone. In a form's data, a plus also stands for a space.
export const PHONE =
  /(?<![\w+]|:\d\d(?:\.\d{1,9})? (?=\+\d{4}\b))\+(?:[1-9]\d{7,14}|1(?:(?:[ .+-]?\(|\)[ .+-]?|[ .+-])?\d){10}|[2-9](?:(?:[ .+-]?\(|\)[ .+-]?|[ .+-])?\d){7,15})(?!\w|\.\d)/g;

/** Numbers have 8 to 15 digits. With one point in it, it is an amount or a coordinate. */
export function isPhone(found: string): boolean {
  return found.replace(/\(0\)|\D/g, '').length <= 15 && !/^\+\d+\.\d{1,8}$/.test(found);
}
