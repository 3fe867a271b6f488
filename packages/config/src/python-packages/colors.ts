const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'purple', 'cyan', 'white'];
const NAMED = /^(?:(bg_)(bold_|light_)?|(?:fg_)?(bold_|thin_)?(light_)?)([a-z]+)$/;
const NUMBERED = /^([fb])g_(\d{1,3})$/;

/** The escape sequence for one of colorlog's names, such as `bold_red` or `bg_208`. */
export function escapeFor(name: string): string | undefined {
  const codes = codesFor(name);
  return codes === undefined ? undefined : `\x1b[${codes}m`;
}

function codesFor(name: string): string | number | undefined {
  const effect = ['reset', 'bold', 'thin'].indexOf(name);
  if (effect >= 0) return effect;
  const [, layer, number] = NUMBERED.exec(name) ?? [];
  if (layer) return Number(number) < 256 ? `${layer === 'f' ? 38 : 48};5;${number}` : undefined;
  const [, background, bright, weight, light, hueName = ''] = NAMED.exec(name) ?? [];
  const hue = HUES.indexOf(hueName);
  if (hue < 0) return undefined;
  if (background) return (bright ? 100 : 40) + hue;
  const color = (light ? 90 : 30) + hue;
  return weight ? `${weight === 'bold_' ? 1 : 2};${color}` : color;
}

/** The text in the colour of an SGR code, or as it is if there is no code. */
export function paint(text: string, codes: string | number | false | undefined): string {
  return codes ? `\x1b[${codes}m${text}\x1b[0m` : text;
}

/** Whether to colour where the Python package always does. NO_COLOR turns that off. */
export function allowsColor(): boolean {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : !NO_COLOR;
}
