declare module 'quick-format-unescaped' {
  export default function format(
    message: unknown,
    args: unknown[],
    options?: { stringify(value: unknown): string | undefined },
  ): unknown;
}
