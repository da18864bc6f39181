/** A fault in what the user gave. Its message names the cause and is shown as it is, with no stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError'
}
