export const TOKEN_CHARACTERS = "-a-zA-Z0-9!#$%&'*+.^_`|~";

const TOKEN = new RegExp(`^[${TOKEN_CHARACTERS}]+$`);

/** Whether text is a header name or a method, by RFC 9110. */
export function isToken(text: string): boolean {
  return TOKEN.test(text);
}

/** The offset of the first character that cannot stand in a header's value, or -1. */
export function firstInvalidInHeader(text: string): number {
  return text.search(/[\0-\x08\x0a-\x1f\x7f]/);
}

/** Whether text can be a Host header. runtime/headers.lua makes the same check on values from a request. */
export function isAuthority(text: string): boolean {
  return /^[\w.~:[\]-]+$/.test(text);
}

/** Lower case as Lua has it: other alphabets are left alone. */
export function asciiLowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
