declare module '*?inlined' {
  /** The module with all that it imports, as the text of one CommonJS script. */
  export default function source(): string;
}
