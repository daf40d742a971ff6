const ESCAPE = /\\(?:u\{0*([\da-fA-F]{1,5}|10[\da-fA-F]{4})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/gs;

/** The value of what stands between the quotes of a string literal. */
export const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_escape, braced?: string, long?: string, short?: string, char?: string) =>
    char
      ? "\n\r\t\b\f\v\0".charAt("nrtbfv0".indexOf(char)) || char
      : String.fromCodePoint(parseInt((braced ?? long ?? short)!, 16)),
  );
