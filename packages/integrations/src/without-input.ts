// A parser's error quotes what it could not read, and a malformed login still holds a password.
import { type ErrorEdit, editError } from './edit-error.ts';

/** V8 quotes the start of the text, or the part around the fault, in the message of a JSON syntax error. */
const QUOTED_JSON = /(?:Unexpected token '.{1,2}', )?(?:\.\.\.)?".{0,80}"(?:\.\.\.)? is not valid JSON/gs;
const UNDECODABLE = 'A parameter of the path cannot be decoded';

const unquote = (text: unknown): unknown =>
  typeof text === 'string' ? text.replace(QUOTED_JSON, 'The text is not valid JSON') : text;

const dropInput: ErrorEdit = (error) => {
  // Express quotes the parameter, which may be a token.
  if (error.name === 'URIError' && error.status === 400)
    return { message: UNDECODABLE, stack: error.stack?.replace(error.message, UNDECODABLE) };
  const message = unquote(error.message);
  // body-parser gives each of its errors a `type`, and `expose` by way of http-errors.
  const isParsers =
    message !== error.message || error.name === 'SyntaxError' || ('type' in error && 'expose' in error);
  return isParsers ? { message, stack: unquote(error.stack), body: undefined } : {};
};

/** What was thrown, as a record's `exc_info`, less the input that a parser has put into it. */
export function withoutInput(thrown: unknown): unknown {
  // As `exc_info`, these would mean the call's own stack, or no error.
  if (typeof thrown === 'boolean') return `${thrown}`;
  try {
    return editError(thrown, dropInput);
  } catch {
    return thrown; // a getter threw, which the line will show
  }
}
