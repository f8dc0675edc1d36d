import type { Options } from '../../types'

const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+"
const EMAIL = new RegExp(`^("?)${ATOM}(\\.${ATOM})*\\1@(\\w[\\w-]*\\.){1,5}[a-z]{2,6}$`, 'i')
const URL_PATTERN = /^(https?|ftp):\/\/(localhost|[\w-]+(\.[\w-]+)+)(:\d+)?([/?#]\S*)?$/i

/** Named checks for `vtype`. Each has a message in `<name>Text`, and may limit typing with `<name>Mask`. */
export const VTypes: Options = {
  email: (text: string): boolean => EMAIL.test(text),
  emailText: 'This field should be an e-mail address in the format "user@example.com"',
  emailMask: /[\w.@"!#$%&'*+/=?^`{|}~-]/,
  url: (text: string): boolean => URL_PATTERN.test(text),
  urlText: 'This field should be a URL in the format "http://www.example.com"',
  alpha: (text: string): boolean => /^[a-z_]+$/i.test(text),
  alphaText: 'This field should only contain letters and _',
  alphaMask: /[a-z_]/i,
  alphanum: (text: string): boolean => /^\w+$/.test(text),
  alphanumText: 'This field should only contain letters, numbers and _',
  alphanumMask: /\w/,
}
