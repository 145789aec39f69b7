/** Input that cannot be used. The message is for the user and names the cause; the command line exits with 2. */
export class BadInput extends Error {
  override readonly name: string = 'BadInput';
}

/** A day file that fails its checks. The command line exits with 1. */
export class DamagedDay extends BadInput {
  override readonly name: string = 'DamagedDay';
}
