// The bytes of JSON's punctuation.
export const LINE_FEED = 10;
export const QUOTE = 34;
export const COMMA = 44;
export const DIGIT_0 = 48;
export const COLON = 58;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const LETTER_N = 110;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
export const LETTER_U = 117;
export const SPACE = 32;
export const POINT = 46;
export const CLOSE_BRACKET = 93;
