/** Ends a login with one of `LOGIN_STATUS`. The message is for the user, as the protocol has no place for it. */
export class LoginRefused extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}
