import { createHash, getHashes, randomBytes, randomInt, timingSafeEqual } from 'node:crypto'
import { InputError } from '../../../engine/errors.ts'
import { LOGIN_STATUS } from '../wire/pdu.ts'
import type { Keys } from '../wire/text-keys.ts'
import { LoginRefused } from './login-refused.ts'
import { choose, REJECT } from './negotiation.ts'

export interface Credentials {
  readonly user: string
  readonly secret: string
}

export interface ChapSettings {
  /** What hosts must prove. */
  readonly host: Credentials
  /** What we prove to a host that asks. */
  readonly target?: Credentials
}

/** RFC 7143 wants 96 bits where the connection is not encrypted. */
const SHORTEST_SECRET = 12
const LONGEST_CHALLENGE = 1024

/** By their numbers in CHAP_A. Electron's crypto has no SHA-3. */
const ALGORITHMS = new Map(
  Object.entries({ 5: 'md5', 6: 'sha1', 7: 'sha256', 8: 'sha3-256' }).filter(([, name]) => getHashes().includes(name)),
)

export function checkChapSettings({ host, target }: ChapSettings): void {
  for (const { user, secret } of target ? [host, target] : [host]) {
    if (user === '') throw new InputError('A CHAP user needs a name.')
    if (Buffer.byteLength(secret) < SHORTEST_SECRET) {
      throw new InputError(`The CHAP secret of ${user} must have at least ${SHORTEST_SECRET} characters.`)
    }
  }
  if (host.secret === target?.secret) throw new InputError('The host and the target must have different CHAP secrets.')
}

function failure(why: string): LoginRefused {
  return new LoginRefused(LOGIN_STATUS.authenticationFailure, why)
}

function binaryValue(text = ''): Buffer {
  const digits = text.slice(2)
  if (/^0x[\da-f]+$/i.test(text)) return Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex')
  if (/^0b[\w+/]+=*$/i.test(text)) return Buffer.from(digits, 'base64')
  throw failure('a CHAP value is missing, or is neither hex nor base64')
}

/** The security stage of one login. */
export class Authentication {
  private readonly settings: ChapSettings | undefined
  private step: 'method' | 'algorithm' | 'response' | 'done' = 'method'
  private algorithm = ''
  private readonly identifier = randomInt(256)
  private challenge = Buffer.alloc(0)

  constructor(settings: ChapSettings | undefined) {
    this.settings = settings
  }

  get passed(): boolean {
    return !this.settings || this.step === 'done'
  }

  static owns(key: string): boolean {
    return key === 'AuthMethod' || key.startsWith('CHAP_')
  }

  /** Takes the next step, adding our keys to `answers`. */
  advance(offers: Keys, answers: Keys): void {
    const { settings, step } = this
    const methods = offers.get('AuthMethod')
    if (step === 'method' && methods !== undefined) this.chooseMethod(methods, answers)
    else if (![...offers.keys()].some((key) => Authentication.owns(key))) return
    else if (step === 'algorithm') this.sendChallenge(offers, answers)
    else if (step === 'response' && settings) this.checkResponse(settings, offers, answers)
    else throw failure('a CHAP key came out of turn')
  }

  private chooseMethod(offer: string, answers: Keys): void {
    const method = choose(offer, [this.settings ? 'CHAP' : 'None'])
    if (method === REJECT) {
      throw failure(this.settings ? 'it does not offer CHAP' : 'it insists on authentication, and none is set up')
    }
    answers.set('AuthMethod', method)
    this.step = this.settings ? 'algorithm' : 'done'
  }

  private sendChallenge(offers: Keys, answers: Keys): void {
    const number = choose(offers.get('CHAP_A') ?? '', [...ALGORITHMS.keys()])
    const algorithm = ALGORITHMS.get(number)
    if (!algorithm) throw failure('it offers no CHAP algorithm that we have')
    this.algorithm = algorithm
    this.challenge = randomBytes(createHash(algorithm).digest().length)
    answers.set('CHAP_A', number).set('CHAP_I', String(this.identifier))
    answers.set('CHAP_C', `0x${this.challenge.toString('hex')}`)
    this.step = 'response'
  }

  private checkResponse({ host, target }: ChapSettings, offers: Keys, answers: Keys): void {
    const given = binaryValue(offers.get('CHAP_R'))
    const right = this.response(this.identifier, host.secret, this.challenge)
    const proved = given.length === right.length && timingSafeEqual(given, right)
    if (!proved || offers.get('CHAP_N') !== host.user) throw failure('its CHAP user or secret is wrong')
    if (offers.has('CHAP_C') || offers.has('CHAP_I')) this.proveOurselves(target, offers, answers)
    this.step = 'done'
  }

  private proveOurselves(target: Credentials | undefined, offers: Keys, answers: Keys): void {
    if (!target) throw failure('it asks the target to prove itself, and the target has no CHAP secret')
    const challenge = binaryValue(offers.get('CHAP_C'))
    const identifier = Number(offers.get('CHAP_I'))
    if (challenge.equals(this.challenge)) throw failure('it sent our own CHAP challenge back')
    if (identifier !== (identifier & 0xff) || challenge.length > LONGEST_CHALLENGE) {
      throw failure('its CHAP challenge is malformed')
    }
    answers.set('CHAP_N', target.user)
    answers.set('CHAP_R', `0x${this.response(identifier, target.secret, challenge).toString('hex')}`)
  }

  private response(identifier: number, secret: string, challenge: Buffer): Buffer {
    return createHash(this.algorithm).update(Uint8Array.of(identifier)).update(secret).update(challenge).digest()
  }
}
