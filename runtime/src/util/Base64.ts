/** Base64 of a text's UTF-8 bytes. */
export const Base64 = {
  encode(text: string): string {
    const bytes = new TextEncoder().encode(text.replaceAll('\r\n', '\n'))
    return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''))
  },

  decode(text: string): string {
    const binary = atob(text.replace(/[^A-Za-z\d+/]/g, ''))
    return new TextDecoder().decode(Uint8Array.from(binary, character => character.charCodeAt(0)))
  },
}
